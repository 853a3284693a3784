import cjkFriendly from 'markdown-it-cjk-friendly';
import { callouts } from './callouts';
import { emoji } from './emoji';
import { footnotes } from './footnotes';
import { inlineHtml } from './inline-html';
import { markers } from './markers';

export const PLUGINS = [cjkFriendly, callouts, markers, footnotes, inlineHtml, emoji];
