/** The deflection of spans, panels and tips, and the steel that cures too much of it. */
import { SIDES, type Toward } from "../../analysis/frame/lineAnalysis";
import { integral } from "../../analysis/frame/loads";
import type { Deflections } from "../../codes/frameClauses";
import type { ServiceMaterials } from "../../codes/serviceDeflection";
import { type BendingSection, crackedInertia, teeProperties } from "../../mechanics/bending";
import { FULL } from "../../mechanics/check";
import { Gauge, type Log, type Review } from "../../mechanics/review";
import type { Basis } from "../basis";
import { areaOf, type Ladder, type Rung } from "./ladder";
import { type Gross, isMirrored, markOf, type Reinforced, type Row, type Site, type Strip } from "./strip";

/** A section whose cracking counts toward a part's stiffness, by this weight. */
interface Weighed {
  site: Site;
  row: Row;
  gross: Gross;
  weight: number;
  /** Under all load, as last worked out. */
  isCracked: boolean;
}

/** One span or one cantilever of a strip. */
export interface Part {
  /** EI times its deflection under factored load, for one section. */
  sag: number;
  /** Dead and live load over the factored load, and dead over dead and live. */
  service: number;
  deadShare: number;
  /** The first has most weight. */
  sections: Weighed[];
  /** The face that is in compression there. */
  opposite: Row;
  deltaD: number;
  deltaT: number;
}

/** A point whose deflection is limited. It is this share of the sum of its parts'. */
export interface Sag {
  member: string;
  limitSpan: number;
  cantilever: boolean;
  parts: Part[];
  share: number;
}

/** Of each continuous end, in a span's effective stiffness. */
const END_WEIGHT = 0.15;
/** Steel is added in steps of this factor, where a section has at least this weight. */
const STEP = 1.1;
const WORTH_STIFFENING = 0.3;

function partOf({ code }: Basis, sag: number, dead: number, live: number, sections: Weighed[], opposite: Row): Part {
  const service = (dead + live) / code.factored(dead, live);
  return { sag, service, deadShare: dead / (dead + live), sections, opposite, deltaD: 0, deltaT: 0 };
}

export function spanPart(basis: Basis, { top, bottom }: Reinforced, span: number): Part {
  const { strip } = bottom;
  const { envelopes, line } = strip.analysis;
  const gross = strip.gross(span);
  const sections = [{ site: bottom.sites[span], row: bottom, gross, weight: 1, isCracked: false }];
  for (let support = span; support <= span + 1; support++) {
    if (support % envelopes.length === 0) continue;
    sections.push({ site: top.sites[support], row: top, gross, weight: END_WEIGHT, isCracked: false });
    sections[0].weight -= END_WEIGHT;
  }
  const share = (2 * strip.sagging + strip.hogging[span] + strip.hogging[span + 1]) / 4;
  const { dead, live } = line.spans[span];
  return partOf(basis, share * Math.max(0, envelopes[span].sag), dead.sag, live.sag, sections, top);
}

/** Of strips that lie side by side on one cantilever. `sections` is how many of their sections make up the line. */
export function tipPart(basis: Basis, strips: Reinforced[], end: Toward, inertia: number, sections: number): Part {
  const { analysis, face } = strips[0].top.strip;
  const { spans, overhangs } = analysis.line;
  const total = strips.reduce((sum, { top }) => sum + top.strip.count, 0);
  const roots = strips.map(({ top }) => ({
    site: top.sites[end * spans.length],
    row: top,
    gross: top.strip.gross(end * (spans.length - 1)),
    weight: top.strip.count / total,
    isCracked: false,
  }));
  const { length, dead, live } = overhangs[end];
  const sag = analysis.tipSag(end, face, inertia) / sections;
  return partOf(basis, sag, integral(dead, length, 1), integral(live, length, 1), roots, strips[0].bottom);
}

function steelAt({ rung, leastArea }: Site): number {
  return Math.max((rung as Rung).deep.As, leastArea);
}

/** The effective over the gross second moment, under dead load and under all load. */
function crackedShares(part: Part, { site, gross }: Weighed, materials: ServiceMaterials, log?: Log): [number, number] {
  const { Ec, Es, fctr } = materials;
  const { deep } = site.rung as Rung;
  const isDeep = site.deepMu > 0;
  const { b, bw, h, t } = isDeep ? { b: deep.b, bw: deep.b, h: deep.h, t: 0 } : gross;
  const { Ig, y } = teeProperties(b, bw, h, t, b > bw ? log : undefined);
  if (b === bw) log?.step("Gross second moment", "Ig = b*h^3/12", { Ig, b, h }, "Statics");
  const toFace = site.top ? h - y : y;
  const Mcr = (fctr * Ig) / toFace;
  log?.step("Cracking moment", "Mcr = fctr*Ig/y", { Mcr, fctr, Ig, y: toFace }, "Statics");
  const Mu = isDeep ? site.deepMu : site.Mu;
  const Ma = part.service * Mu;
  const web = b > bw && !site.top ? { width: bw, flangeThickness: t } : undefined;
  const section: BendingSection = { b: site.top ? bw : b, h, d: deep.d, As: steelAt(site), web };
  const Icr = crackedInertia(section, Es / Ec, log);
  log?.step("Service moment", "Ma = k*Mu", { Ma, k: part.service, Mu }, "Statics");
  const underAll = materials.effectiveInertia(Ma, Mcr, Ig, Icr, log);
  log?.step("From dead load alone", "Ma = kD*Ma1", { Ma: part.deadShare * Ma, kD: part.deadShare, Ma1: Ma }, "Statics");
  return [materials.effectiveInertia(part.deadShare * Ma, Mcr, Ig, Icr, log) / Ig, underAll / Ig];
}

function deflect(part: Part, materials: ServiceMaterials, log?: Log): void {
  let [underDead, underAll] = [0, 0];
  for (const section of part.sections) {
    log?.note(`${section.site.strip.member}, ${markOf(section.site)}, with a weight of ${section.weight.toFixed(2)}:`);
    const shares = crackedShares(part, section, materials, log);
    section.isCracked = shares[1] * FULL < 1;
    underDead += section.weight * shares[0];
    underAll += section.weight * shares[1];
  }
  const { b, bw, h, t } = part.sections[0].gross;
  const delta = (part.service * part.sag) / (materials.Ec * teeProperties(b, bw, h, t).Ig);
  part.deltaT = delta / underAll;
  part.deltaD = (part.deadShare * delta) / underDead;
  if (!log) return;
  const { deltaD, deltaT, deadShare: kD } = part;
  const label = "Under all load; δ0 is the uncracked deflection from the analysis, and k the weighted Ie/Ig";
  log.step(label, "deltaT = delta0/k", { deltaT, delta0: delta, k: underAll }, "Statics");
  log.step("Under dead load", "deltaD = kD*delta0/k", { deltaD, kD, delta0: delta, k: underDead }, "Statics");
}

function deflectionsOf({ parts, share, limitSpan, cantilever }: Sag): Deflections {
  let [deltaD, deltaT, deadShare] = [0, 0, 0];
  for (const part of parts) {
    deltaD += share * part.deltaD;
    deltaT += share * part.deltaT;
    deadShare = Math.max(deadShare, part.deadShare);
  }
  const [{ sections, opposite }] = parts;
  const section = (sections[0].site.rung as Rung).deep;
  const compressionSteel = areaOf(opposite.ladder?.through);
  return { deltaD, deltaT, deadShare, limitSpan, cantilever, compressionSteel, section };
}

function utilisationOf({ code }: Basis, sag: Sag): number {
  const gauge = new Gauge();
  code.frame.checkDeflections(deflectionsOf(sag), gauge);
  return gauge.worst;
}

const MOST_STEEL = new WeakMap<Row["ladders"], number>();

function mostSteel({ ladders }: Row): number {
  let most = MOST_STEEL.get(ladders);
  if (most === undefined)
    MOST_STEEL.set(ladders, (most = Math.max(...ladders.map(({ strongest }) => strongest.deep.As))));
  return most;
}

/** Whether more steel there is on offer, and would help. */
function canStiffen({ site, row, weight, isCracked }: Weighed): boolean {
  return isCracked && weight >= WORTH_STIFFENING && !site.entry && steelAt(site) * FULL < mostSteel(row);
}

/** Of each point, the parts that deflect most. They are found together, so that their order does not count. */
function toStiffen(failing: Sag[]): Set<Part> {
  const parts = new Set<Part>();
  for (const sag of failing) {
    const helped = sag.parts.filter(({ sections }) => sections.some(canStiffen));
    const greatest = Math.max(...helped.map(({ deltaT }) => deltaT));
    for (const part of helped) if (part.deltaT >= greatest / 2) parts.add(part);
  }
  return parts;
}

/** Only one half of a symmetric line is worked out, so the site that mirrors this one gets the same. */
function raise(site: Site, row: Row): void {
  site.leastArea = Math.min(STEP * steelAt(site), mostSteel(row));
  const twin = row.sites[row.sites.length - 1 - site.index];
  if (isMirrored((row.ladder as Ladder).face.basis, site.strip)) twin.leastArea = site.leastArea;
}

/** How many of its spans, and which of its ends, differ from the rest. */
export function distinctParts(basis: Basis, strip: Strip): { spans: number; tips: Toward[] } {
  const { analysis, ends, face } = strip;
  const [whole, halved] = [analysis.envelopes.length, isMirrored(basis, strip)];
  const tips = SIDES.filter((end) => ends[end] > face && !(halved && end === 1));
  return { spans: halved ? Math.ceil(whole / 2) : whole, tips };
}

export class Sags {
  private readonly materials: ServiceMaterials;
  private readonly all: Sag[];
  private pass = false;

  /** Of each set, the worst is reported. `parts` lists each of their parts once. */
  constructor(
    private readonly basis: Basis,
    private readonly grade: number,
    private readonly sets: Sag[][],
    private readonly parts: Part[],
  ) {
    this.materials = basis.code.frame.serviceMaterials(grade);
    this.all = ([] as Sag[]).concat(...sets);
  }

  /** With the bars chosen, raises the least steel of sites until all pass. Returns false where none need it, or it is no cure. */
  stiffen(mayRaise: boolean): boolean {
    const { basis, materials } = this;
    const fails = (sag: Sag): boolean => utilisationOf(basis, sag) > FULL;
    for (const part of this.parts) deflect(part, materials);
    let failing = this.all.filter(fails);
    this.pass = failing.length === 0;
    if (this.pass || !mayRaise || failing.some((sag) => fails(this.atStiffest(sag)))) return false;
    let raised = false;
    for (let parts = toStiffen(failing); parts.size > 0; parts = toStiffen(failing)) {
      for (const part of parts) {
        for (const { site, row } of part.sections.filter(canStiffen)) raise(site, row);
        deflect(part, materials);
      }
      failing = failing.filter(fails);
      raised = true;
    }
    return raised;
  }

  /** With the most steel that is on offer. */
  private atStiffest(sag: Sag): Sag {
    const parts = sag.parts.map((part) => {
      const sections = part.sections.map((section) =>
        canStiffen(section) ? { ...section, site: { ...section.site, leastArea: mostSteel(section.row) } } : section,
      );
      const stiffest = { ...part, sections };
      deflect(stiffest, this.materials);
      return stiffest;
    });
    return { ...sag, parts };
  }

  /** Call it once `stiffen` has nothing more to raise. */
  review(review: Review): void {
    const { basis, grade } = this;
    const { log } = review;
    if (this.pass && !log) return;
    for (const set of this.sets) {
      if (set.length === 0) continue;
      const utilisations = set.map((sag) => utilisationOf(basis, sag));
      const worst = set[utilisations.indexOf(Math.max(...utilisations))];
      const deflections = deflectionsOf(worst);
      if (log) {
        log.open(worst.parts[0].opposite.strip.element === "beams" ? "Beams" : "Slab", worst.member);
        if (set.length > 1) log.note(`This is the worst of ${set.length} such points.`);
        const materials = basis.code.frame.serviceMaterials(grade, log);
        for (const part of new Set(worst.parts)) deflect(part, materials, log);
        if (worst.parts.length > 1) recordSum(worst, deflections, log);
      }
      basis.code.frame.checkDeflections(deflections, review);
    }
  }
}

function recordSum({ share: k }: Sag, { deltaD, deltaT }: Deflections, log: Log): void {
  log.note(
    "The centre of a panel drops by the mean of two column strips and of two field strips across them, each way.",
  );
  log.step("From the sum over all eight", "deltaT = k*deltaT0", { deltaT, k, deltaT0: deltaT / k }, "Statics");
  log.step("The same under dead load", "deltaD = k*deltaD0", { deltaD, k, deltaD0: deltaD / k }, "Statics");
}
