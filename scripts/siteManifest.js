/** The add-in's manifest for the address at which its site is served. */
const DEVELOPMENT_ADDRESS = "https://localhost:3000/";
/** Office knows an installed add-in by this, so it never changes. The development manifest has another. */
const RELEASED_ID = "e49957bf-d42b-43ed-8cd1-4d5045a33796";
const EXPECTED =
  "Expected the https address of the folder that will serve the site, such as https://example.com/slabwise/";

/** With its closing slash. Throws an error that says what is wrong with the text. */
function siteAddress(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url) throw new Error(`"${text}" is not an address. ${EXPECTED}`);
  if (url.protocol !== "https:") throw new Error(`Excel loads add-ins over https only. ${EXPECTED}`);
  if (url.username || url.password || url.search || url.hash)
    throw new Error(`The address may not hold a password, a query or a fragment. ${EXPECTED}`);
  if (/\.(html?|xml)$/i.test(url.pathname)) throw new Error(`The address names a file. ${EXPECTED}`);
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

/** Office takes a changed manifest only with a higher version. This is 1.year.month and day.time of day, in UTC. */
function versionAt(time) {
  const day = 100 * (time.getUTCMonth() + 1) + time.getUTCDate();
  const minute = 100 * time.getUTCHours() + time.getUTCMinutes();
  return `1.${time.getUTCFullYear()}.${day}.${minute}`;
}

/** A parsed address has no quotes or angle brackets left, so only the ampersand needs escaping. */
function siteManifest(manifest, address, time = new Date()) {
  return manifest
    .replace(/ *<!--.*?-->\r?\n/g, "")
    .replace(/<Id>.*<\/Id>/, `<Id>${RELEASED_ID}</Id>`)
    .replace(/<Version>.*<\/Version>/, `<Version>${versionAt(time)}</Version>`)
    .replaceAll(DEVELOPMENT_ADDRESS, () => address.replaceAll("&", "&amp;"));
}

module.exports = { siteAddress, siteManifest };
