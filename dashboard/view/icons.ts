/** Line drawings on a grid of 16. Each level and verdict has a shape of its own, so that none rests on colour. */
import { setAttributes } from './dom.ts';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5';
const PATHS = {
  logo: 'M5.5 4a6.5 6.5 0 0 0 0 8m5-8a6.5 6.5 0 0 1 0 8M8 8h0',
  error: 'M5.4 1.75h5.2l3.65 3.65v5.2l-3.65 3.65H5.4L1.75 10.6V5.4zM6 6l4 4m0-4l-4 4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v0',
  note: `${RING}M8 7.5V11M8 5v0`,
  check: 'M3 8.5l3.25 3.25L13 5',
  cross: 'M4 4l8 8m0-8l-8 8',
  dash: 'M4 8h8',
  banned: `${RING}M3.7 3.7l8.6 8.6`,
  down: 'M4 6l4 4l4-4',
  right: 'M6 4l4 4l-4 4',
  left: 'M10 4l-4 4l4 4',
  up: 'M4 10l4-4l4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.4 10.4l3.1 3.1',
  folder: 'M2 3.5h4l1.5 2H14v7H2z',
  filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3l-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  download: 'M8 2v8M4.75 7L8 10.25L11.25 7M2.5 13.5h11',
  theme: `${RING}M8 2v12M8 5h5M8 8h6M8 11h5`,
  keys: 'M1.5 4h13v8h-13zM4.5 6.75v0M8 6.75v0M11.5 6.75v0M5.5 9.5h5',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const create = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const [svg, path] = [create('svg'), create('path')];
  setAttributes(svg, { class: `icon icon-${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' });
  path.setAttribute('d', PATHS[name]);
  svg.append(path);
  return svg;
}
