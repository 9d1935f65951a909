/** A rule's summary, tags and help. */
import { HELP_TAGS, type HelpNode, type PageRule } from '../../cli/formats/html/page-data.ts';
import { isWebAddress } from '../../cli/formats/html/safe-text.ts';
import { codeBlock } from './code.ts';
import { type Child, h } from './dom.ts';
import { prose } from './words.ts';

function render(node: HelpNode): Child {
  if (typeof node === 'string') return node;
  const { tag, href = '', children } = node;
  if (tag === 'pre') return codeBlock(children.filter((each) => typeof each === 'string').join(''));
  const inner = children.map(render);
  if (tag !== 'a') return HELP_TAGS.includes(tag) ? h(tag, inner) : inner;
  return isWebAddress(href)
    ? h('a', { href, title: href, target: '_blank', rel: 'noopener noreferrer' }, inner)
    : inner;
}

export function ruleHelp({ summary, tags, help }: PageRule): HTMLElement {
  return h(
    'div.help',
    summary !== '' && h('p.summary', prose(summary)),
    help.map(render),
    tags.length > 0 &&
      h(
        'p.tags',
        tags.map((tag) => h('span.chip', tag)),
      ),
  );
}
