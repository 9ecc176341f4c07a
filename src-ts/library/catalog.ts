/**
 * The parts of the script library that are written in Tcl. Each is parsed only when one of its commands is
 * auto-loaded or its package is required. To add one, put it in `scripts/` and list it here.
 */
import autoIndex from './scripts/auto-index.tcl';
import auto from './scripts/auto.tcl';
import history from './scripts/history.tcl';
import httpExchange from './scripts/http/exchange.tcl';
import http from './scripts/http/http.tcl';
import httpRequest from './scripts/http/request.tcl';
import init from './scripts/init.tcl';
import msgcatLocales from './scripts/msgcat/locales.tcl';
import msgcat from './scripts/msgcat/msgcat.tcl';
import opt from './scripts/opt.tcl';
import packageIndex from './scripts/package-index.tcl';
import parray from './scripts/parray.tcl';
import platformShell from './scripts/platform-shell.tcl';
import platform from './scripts/platform.tcl';
import prompt from './scripts/prompt.tcl';
import safeAliases from './scripts/safe-aliases.tcl';
import safe from './scripts/safe.tcl';
import tcltestConstraints from './scripts/tcltest/constraints.tcl';
import tcltestFiles from './scripts/tcltest/files.tcl';
import tcltestOptions from './scripts/tcltest/options.tcl';
import tcltestSuite from './scripts/tcltest/suite.tcl';
import tcltestTest from './scripts/tcltest/test.tcl';
import tcltest from './scripts/tcltest/tcltest.tcl';
import wholeFiles from './scripts/whole-files.tcl';
import word from './scripts/word.tcl';

export interface LibraryScript {
  /** Its path under `info library`. */
  readonly file: string;
  readonly text: string;
  /** What it defines for the auto-loader: global commands by their plain names, others by their full names. */
  readonly commands?: string;
  readonly provides?: readonly [name: string, version: string];
}

const CATALOG: readonly LibraryScript[] = [
  { file: 'init.tcl', text: init },
  { file: 'auto.tcl', text: auto, commands: 'auto_reset tcl_findLibrary' },
  {
    file: 'auto-index.tcl',
    text: autoIndex,
    commands:
      'auto_mkindex auto_mkindex_old ::auto_mkindex_parser::command ::auto_mkindex_parser::hook ::auto_mkindex_parser::slavehook',
  },
  { file: 'history.tcl', text: history, commands: 'history ::tcl::HistAdd' },
  { file: 'package-index.tcl', text: packageIndex, commands: 'pkg_mkIndex tclPkgSetup ::pkg::create' },
  { file: 'parray.tcl', text: parray, commands: 'parray' },
  { file: 'prompt.tcl', text: prompt, commands: '::tcl::UnknownAtPrompt' },
  {
    file: 'safe.tcl',
    text: safe,
    commands:
      '::safe::interpAddToAccessPath ::safe::interpConfigure ::safe::interpCreate ::safe::interpDelete ::safe::interpFindInAccessPath ::safe::interpInit ::safe::setLogCmd',
  },
  { file: 'safe-aliases.tcl', text: safeAliases },
  { file: 'whole-files.tcl', text: wholeFiles, commands: 'foreachLine readFile writeFile' },
  {
    file: 'word.tcl',
    text: word,
    commands: 'tcl_endOfWord tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore',
  },
  { file: 'msgcat/msgcat.tcl', text: msgcat, provides: ['msgcat', '1.7.1'] },
  { file: 'msgcat/locales.tcl', text: msgcatLocales },
  { file: 'http/http.tcl', text: http, provides: ['http', '2.9.8'] },
  { file: 'http/exchange.tcl', text: httpExchange },
  { file: 'http/request.tcl', text: httpRequest },
  { file: 'opt.tcl', text: opt, provides: ['opt', '0.4.8'] },
  { file: 'platform.tcl', text: platform, provides: ['platform', '1.0.19'] },
  { file: 'platform-shell.tcl', text: platformShell, provides: ['platform::shell', '1.1.4'] },
  { file: 'tcltest/tcltest.tcl', text: tcltest, provides: ['tcltest', '2.5.5'] },
  { file: 'tcltest/constraints.tcl', text: tcltestConstraints },
  { file: 'tcltest/files.tcl', text: tcltestFiles },
  { file: 'tcltest/options.tcl', text: tcltestOptions },
  { file: 'tcltest/suite.tcl', text: tcltestSuite },
  { file: 'tcltest/test.tcl', text: tcltestTest },
];

/** A function, so that the shell can leave the scripts unread until one is needed. */
export function catalog(): readonly LibraryScript[] {
  return CATALOG;
}
