// What a heading or a file name tells of the text below it.
import { words } from '../base/word-set';

const ENGLISH_PARTS = words(`
  overview introduction intro background context motivation summary conclusion tldr description definition problem issue
  symptom cause solution fix workaround answer question explanation detail example usage syntax option parameter argument
  api demo code output result before after good bad setup install installation configuration prerequisite requirement
  step note caveat gotcha pro con feature basic reference resource source link seealso furtherreading readmore learnmore
  related credit why what how howitworks whyitmatters whyitworks howtouse whentouse whatilearned takeaway keytakeaway
  gettingstarted getstarted nextstep update bonus alternative goal test testing rootcause wrappingup todo`);
const OTHER_PARTS = words(`
  概述 概要 概念 简介 介绍 前言 背景 总结 小结 总结一下 参考 参考资料 参考链接 示例 例子 代码示例 代码实现 实现 用法 基本用法 基本概念
  定义 理解 原理 特点 问题 原因 解决方案 解法 思路 题目描述 复杂度分析 注意事项 使用场景 应用场景 参数说明 安装 语法 引言
  はじめに まとめ 参照 引用 参照引用 引用参照 例 使い方 利用方法 特徴 仕組み 構成要素 種類 動作フロー 環境 問題 対策 解決策 挙動 手順 結論
  개요 소개 정의 배경 요약 정리 결론 예제 예시 사용법 특징 문제 원인 해결 해결방법 참고 참고자료 출처 들어가며 마치며`);
const PAPERWORK = words(`
  about license licence contributing contributor category content tableofcontent toc index author acknowledgement
  acknowledgment inspiration 目录 目次 목차`);
const COLLECTIONS = words(`
  til tils notes tips tricks snippets recipes cheatsheet journal diary learnings gotchas faq howtos misc miscellaneous
  笔记 技巧 日记 メモ 小技 備忘録 日記 메모 노트 팁`);
const TOPICS = words(`
  android angular ansible aws bash c c# c++ clojure cpp csharp css dart django docker elixir emacs flutter git github go
  golang graphql haskell html java javascript jq js k8s kotlin kubernetes laravel linux lua mac macos mongodb mysql
  neovim nginx node nodejs npm perl phoenix php postgres postgresql powershell python rails react redis regex rspec ruby
  rust scala shell sql sqlite ssh svelte swift terraform tmux ts typescript unix vim vscode vue windows zsh`);

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const DAY = '\\d\\d?(?:st|nd|rd|th)?';
const DATE = new RegExp(
  [
    String.raw`\b(?:19|20)\d\d(?:[-/.] ?\d\d?(?:[-/.] ?\d\d?)?|\d{4}|-w\d\d)\b`,
    String.raw`\b\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d\b`,
    String.raw`(?:\d{4}[年년] ?)?\d\d?[月월](?: ?\d\d?[日일])?`,
    String.raw`\b(?:${DAY} ${MONTH}(?:,? \d{4})?|${MONTH} (?:\d{4}|${DAY}(?:,? \d{4})?))\b`,
    String.raw`^(?:19|20)\d\d$|^(?:day|week) ?\d+\b`,
  ].join('|'),
  'i',
);
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b|[(（][^()（）]{0,12}[)）]/gi;
const NUMBER = /^[^\p{L}\d`]{0,6}(?:(?:step|part|chapter|步骤|ステップ) ?\d|\d+[.)、：:]|[一二三四五六七八九十]+、)/iu;
const ORDINAL_PART = /^(?:解法|方法|方案)[一二三四五\d]|^(?:example|solution|option|approach|method|attempt) ?\d/i;

const lettersOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/:\w+:|^the |^[一二三四五六七八九十]+、/g, '')
    .replace(/\P{L}/gu, '');
const isAmong = (set: ReadonlySet<string>, word: string): boolean =>
  [word, word.replace(/s$/, ''), word.replace(/ies$/, 'y')].some((form) => set.has(form));
const wordsIn = (name: string): string[] => name.toLowerCase().match(/[\p{L}\d][\p{L}\d#+]*/gu) ?? [];

/** "Overview", "Example", "References": it means nothing without the note around it. */
export function namesPart(title: string): boolean {
  if (title.includes('`')) return false;
  const letters = lettersOf(title);
  return (
    isAmong(ENGLISH_PARTS, letters) || OTHER_PARTS.has(letters) || ORDINAL_PART.test(title) || namesPaperwork(title)
  );
}

export function namesPaperwork(title: string): boolean {
  return !title.includes('`') && isAmong(PAPERWORK, lettersOf(title));
}

export function hasDate(title: string): boolean {
  return DATE.test(title);
}

export function isDate(title: string): boolean {
  return hasDate(title) && lettersOf(title.replace(DATE, '').replace(WEEKDAY, '')) === '';
}

export function isStep(title: string): boolean {
  return NUMBER.test(title);
}

/** "TIL", "Git tips", "2024-03". Not "TIL: how to squash", nor "Notes on locking". */
export function namesCollection(name: string): boolean {
  const spelt = name
    .replace(/:\w+:/g, '')
    .replace(/(today|things) i(['’]ve| have)? learn(ed|t)|cheat[ -]sheet/gi, 'til');
  const all = wordsIn(spelt).filter((word) => !/^(\d+|my|and)$/.test(word));
  const isBrief = all.length <= 3 && !all.includes('release');
  return (
    isDate(name) ||
    (isBrief && all.some(isCollectionWord) && (isCollectionWord(all.at(-1) ?? '') || all.every(isKnown)))
  );
}

const isCollectionWord = (word: string): boolean => COLLECTIONS.has(word);
const isKnown = (word: string): boolean => isCollectionWord(word) || TOPICS.has(word);

/** "Ruby", "git". */
export function namesTopic(name: string): boolean {
  const all = wordsIn(name);
  return all.length === 1 && topicsIn(name).length === 1;
}

export function topicsIn(name: string): string[] {
  return wordsIn(name).filter((word) => TOPICS.has(word));
}

/** It names code, asks or says something, so it can be read with no title above it. */
export function standsAlone(title: string): boolean {
  return /`|[?？]$/.test(title) || wordsIn(title).length >= 3;
}

/** As GitHub spells the anchor of a heading. */
export function slugOf(title: string): string {
  return title
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]|\p{Variation_Selector}/gu, '')
    .replaceAll(' ', '-');
}
