import { inPrincipalPlane, meanOf, type Tensor } from './geometry';
import { isWhole, realsOf, wordsOf, type Findings, type ListingReader, type Place } from './listing';

const SHELL = /^(SHELL(41|43|63|93|181|281))$/;
const PRINCIPAL_NOTE =
  'The listing does not say how the plates lie, so σx and σy are principal stresses, chosen to keep the von Mises stress.';

/** Reads PRESOL,S,COMP; and PRNSOL,S,COMP, whose stresses are not those that a rule asks for. */
export function ansysListing(place: Place, findings: Findings): ListingReader {
  const load = { step: '1', substep: '1', combination: '0' };
  let surfaces: 'both' | 'middle' | 'one' = 'one';
  let elementAxes = false;
  let nodal = false;
  let inTable = false;
  let current:
    | { element: string; type: string; loadCase: string; both: boolean; nodes: Map<string, Tensor[]> }
    | undefined;

  function begin(element: string, type: string): void {
    finish();
    const { step, substep, combination } = load;
    const loadCase =
      combination === '0'
        ? step + (substep === '1' ? '' : `, substep ${substep}`)
        : `load case ${combination}`;
    current = { element, type, loadCase, both: surfaces === 'both', nodes: new Map() };
    if (surfaces === 'one' && (SHELL.test(type) || type === 'node')) {
      throw place.refuse(
        'these are not mid-plane stresses. List top and bottom together, or give SHELL,MID first.',
      );
    }
  }

  function finish(): void {
    if (!current) return;
    const { element, type, loadCase, both, nodes } = current;
    current = undefined;
    if (!SHELL.test(type) && type !== 'node') {
      const kind = /^(BEAM|LINK|PIPE)/.test(type) ? 'beam' : undefined;
      findings.unsupported(element, type, /^(SHELL|PLANE)/.test(type) ? 'plate' : kind);
      return;
    }
    const rows = [...nodes.values()];
    const counts = rows.map((each) => each.length);
    const uneven = rows.length === 4 && new Set(counts).size > 1;
    if ((type !== 'node' && rows.length < 3) || uneven || (both && counts.includes(1))) {
      throw place.refuse(
        `${type === 'node' ? '' : 'element '}${element} lacks some of its rows. Is the file cut short?`,
      );
    }
    const mean = meanOf(rows.map(meanOf));
    const flat = elementAxes || (mean.zz === 0 && mean.yz === 0 && mean.xz === 0);
    if (!flat) findings.note(PRINCIPAL_NOTE, 'plate');
    findings.plate({
      element,
      loadCase,
      ...(flat ? { sx: mean.xx, sy: mean.yy, txy: mean.xy } : inPrincipalPlane(mean)),
    });
  }

  function readRow(node: string, words: string[]): void {
    if (nodal && current?.element !== `node ${node}`) {
      begin(`node ${node}`, 'node');
      findings.gap(
        `${place.file} lists stresses averaged at nodes, not those of elements. List them with PRESOL,S,COMP.`,
      );
    }
    if (!current) throw place.refuse('these stresses belong to no element.');
    const [xx = 0, yy = 0, zz = 0, xy = 0, yz = 0, xz = 0] = realsOf(words, 1, 6, place);
    current.nodes.set(node, [...(current.nodes.get(node) ?? []), { xx, yy, zz, xy, yz, xz }]);
  }

  return {
    line(line) {
      const words = wordsOf(line);
      const [, element, type] = /^\s*ELEMENT\s*=\s*(\d+)\s+([A-Z]+\d+)/.exec(line) ?? [];
      if (isWhole(words[0])) {
        if (inTable) readRow(words[0], words);
      } else if (element && type) {
        if (current?.element !== element || current.nodes.size > 0) begin(element, type);
      } else if (words[0] === 'NODE') inTable = words.join(' ') === 'NODE SX SY SZ SXY SYZ SXZ';
      else if (line.includes('*** ERROR ***'))
        findings.gap(`${place.toString()}: the solver reports an error.`);
      else if (line.includes('*****')) {
        inTable = false;
        if (line.includes('LISTING')) nodal = !line.includes('ELEMENT');
      } else if (/SHELL .*RESULTS/.test(line)) {
        if (line.includes('TOP/BOTTOM')) surfaces = 'both';
        else surfaces = /\bMID/.test(line) ? 'middle' : 'one';
      } else if (line.includes('X,Y,Z VALUES')) {
        const inElementAxes = /ELEMENT COORD/.test(line);
        if (inElementAxes !== elementAxes) finish();
        elementAxes = inElementAxes;
      } else {
        load.step = /LOAD STEP=\s*(\d+)/.exec(line)?.[1] ?? load.step;
        load.substep = /SUBSTEP=\s*(\d+)/.exec(line)?.[1] ?? load.substep;
        load.combination = /LOAD CASE=\s*(\d+)/.exec(line)?.[1] ?? load.combination;
      }
    },
    end: finish,
  };
}
