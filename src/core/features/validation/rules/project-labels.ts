import { message } from '#core/common';
import { readAttributes, UNSET } from '#core/model';
import type { Code } from '../codes.js';
import type { Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';
import type { ProjectLabels } from '../project.js';

/** Holds each node against the lists that a project has given. */
export function checkProjectLabels({ nodes }: Table, labels: ProjectLabels, report: Report): void {
  const { upos, xpos, relations, features } = labels;
  for (const node of nodes) {
    const unlisted = (code: Code, column: string, label: string): void => {
      const text = message(
        '"{{label}}" is not in the project’s list for {{column}}. Choose another, or add it.',
        {
          label,
          column,
        },
      );
      report(code, node, text, column);
    };
    if (upos && !upos.includes(node.upos) && !(node.kind === 'empty' && node.upos === UNSET)) {
      unlisted('unlisted-upos', 'UPOS', node.upos);
    }
    if (xpos && !xpos.includes(node.xpos) && node.xpos !== UNSET)
      unlisted('unlisted-xpos', 'XPOS', node.xpos);
    if (relations && !relations.includes(node.deprel) && node.kind === 'word') {
      unlisted('unlisted-deprel', 'DEPREL', node.deprel);
    }
    for (const feature of features ? unlistedFeatures(node, features) : []) {
      unlisted('unlisted-feature', 'FEATS', feature);
    }
  }
}

function unlistedFeatures(node: Entry, features: Readonly<Record<string, string[]>>): string[] {
  return readAttributes(node.feats).flatMap(({ key, value }) => {
    const listed = Object.hasOwn(features, key) ? features[key] : undefined;
    if (value === null) return listed?.length === 0 ? [] : key;
    return value.split(',').flatMap((one) => (listed?.includes(one) ? [] : `${key}=${one}`));
  });
}
