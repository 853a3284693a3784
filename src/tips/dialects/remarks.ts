import { maskCode, withCuts, type Cut } from './prose';

/** Hides Obsidian's `%%remarks%%`. `100%%`, `${name%%.*}` and Jupyter's `%%time` are not such. */
export function withoutRemarks(body: string): string {
  if (!body.includes('%%')) return body;
  const prose = maskCode(body);
  const cuts: Cut[] = [];
  let open: { start: number; isBlock: boolean } | undefined;
  for (const { 0: sign, index } of prose.matchAll(/(?<!%)%%(?!%)|\n[ \t]*(?=\n)/g)) {
    const [before = '\n', after = '\n'] = [prose[index - 1], prose[index + 2]];
    if (sign !== '%%') {
      // Only a remark that starts its line goes on past its paragraph.
      if (!open?.isBlock) open = undefined;
    } else if (open && !/\w/.test(after)) {
      cuts.push({ start: open.start, end: index + 2 });
      open = undefined;
    } else if (!/[\d\\"']/.test(before) && !/\$\{\w+$/.test(prose.slice(Math.max(0, index - 40), index))) {
      open = { start: index, isBlock: before === '\n' };
    }
  }
  return withCuts(body, cuts);
}
