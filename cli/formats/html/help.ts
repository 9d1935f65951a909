/** Reads a rule's help into a tree of a few harmless elements. Raw HTML stays text, and an image becomes a link. */
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import type { HelpNode } from './page-data.ts';
import { isWebAddress } from './safe-text.ts';

type Tag = Exclude<HelpNode, string>['tag'];

/** Help from another tool can be anything, and some texts take a Markdown reader very long. */
const LONGEST_HELP = 20_000;
const DEEPEST = 12;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: '\xa0' };

export function readHelp(markdown: string): HelpNode[] {
  const asText = [{ tag: 'pre' as const, children: [markdown] }];
  if (markdown.length > LONGEST_HELP) return asText;
  try {
    return nodesOf(Lexer.lex(markdown), 0);
  } catch {
    return asText;
  }
}

function nodesOf(tokens: readonly Token[], depth: number): HelpNode[] {
  return tokens.flatMap((token) => (depth > DEEPEST ? token.raw : nodeOf(token as MarkedToken, depth + 1)));
}

function nodeOf(token: MarkedToken, depth: number): HelpNode | HelpNode[] {
  const element = (tag: Tag, tokens: readonly Token[]): HelpNode => ({ tag, children: nodesOf(tokens, depth) });
  const row = (tag: Tag, cells: readonly Tokens.TableCell[]): HelpNode => ({
    tag: 'tr',
    children: cells.map(({ tokens }) => element(tag, tokens)),
  });
  switch (token.type) {
    case 'space':
    case 'def':
      return [];
    case 'paragraph':
      return element('p', token.tokens);
    case 'heading':
      return element('h4', token.tokens);
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return element(token.type, token.tokens);
    case 'list':
      return element(token.ordered ? 'ol' : 'ul', token.items);
    case 'list_item':
      return element('li', token.tokens);
    case 'table':
      return { tag: 'table', children: [row('th', token.header), ...token.rows.map((cells) => row('td', cells))] };
    case 'code':
      return { tag: 'pre', children: [token.text] };
    case 'codespan':
      return { tag: 'code', children: [token.text] };
    case 'br':
    case 'hr':
      return element(token.type, []);
    case 'link':
    case 'image': {
      const children = token.text === '' ? [token.href] : nodesOf(token.tokens, depth);
      return isWebAddress(token.href) ? { tag: 'a', href: token.href, children } : children;
    }
    case 'escape':
      return token.text;
    case 'text':
      if (token.tokens) return nodesOf(token.tokens, depth);
      return token.text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (whole, name: string) => ENTITIES[name] ?? whole);
    default:
      return token.raw;
  }
}
