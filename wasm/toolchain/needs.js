// What the tasks need from the system: how to tell that it is there, and its package names.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { outputOf, which } from './shell.js';

/**
 * @typedef {'apt' | 'dnf' | 'pacman' | 'brew'} Manager
 * @typedef {object} Need
 * @property {string} name
 * @property {() => boolean} present
 * @property {Partial<Record<Manager, string>>} packages names separated by spaces
 * @property {string} [otherwise] the command where the system has no package for it
 */

/** Homebrew keeps LLVM's programs off PATH. They go last, so that the system's compiler stays. */
export function addHomebrewLlvm() {
  const brew = which('brew');
  if (brew) process.env.PATH += delimiter + join(brew, '../../opt/llvm/bin');
}

/**
 * Ubuntu's browsers can be stubs that only ask for a snap, so each must answer.
 * @param {(string | undefined)[]} paths
 * @returns {string | undefined}
 */
function firstWorking(paths) {
  return paths.find((path) => path && outputOf(path, ['--version']));
}

export const findChromium = () =>
  firstWorking([
    process.env.CHUAN_CHROMIUM,
    ...['chromium', 'chromium-browser', 'google-chrome'].map(which),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ]);

/** Chromium with no window of its own to draw, in which the tests take half the time. */
export const findHeadlessShell = () => firstWorking([which('chromium-headless-shell')]);

export const findFirefox = () =>
  firstWorking([
    process.env.CHUAN_FIREFOX,
    ...['firefox-esr', 'firefox'].map(which),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ]);

/**
 * @param {string} name
 * @param {Need['packages']} packages
 * @returns {Need}
 */
function program(name, packages) {
  return { name, present: () => which(name) !== undefined, packages };
}

/**
 * @param {string} name
 * @returns {Need['packages']}
 */
function everywhere(name) {
  return { apt: name, dnf: name, pacman: name, brew: name };
}

const emsdk = [
  'git clone https://github.com/emscripten-core/emsdk ~/emsdk',
  '~/emsdk/emsdk install latest',
  '~/emsdk/emsdk activate latest',
  '. ~/emsdk/emsdk_env.sh',
].join(' && ');

// Homebrew's make and compilers have other names, so installing them would not help.
const xcode = 'xcode-select --install';

/** @type {Need[]} */
const cmakeAndMake = [
  program('cmake', everywhere('cmake')),
  { ...program('make', { apt: 'make', dnf: 'make', pacman: 'make' }), otherwise: xcode },
];

/** @type {Need[]} */
export const forBuilding = [
  ...cmakeAndMake,
  {
    ...program('em++', { apt: 'emscripten', pacman: 'emscripten', brew: 'emscripten' }),
    name: 'Emscripten',
    otherwise: emsdk,
  },
];

/** @type {Need[]} */
export const forNativeTests = [
  ...cmakeAndMake,
  {
    ...program('c++', { apt: 'g++', dnf: 'gcc-c++ libasan libubsan', pacman: 'gcc' }),
    otherwise: xcode,
  },
  {
    name: 'Catch2',
    present: () =>
      [
        ...(process.env.CMAKE_PREFIX_PATH?.split(':') ?? []),
        ...['/usr', '/usr/local', '/opt/homebrew'],
      ].some((prefix) => existsSync(`${prefix}/include/catch2`)),
    packages: { ...everywhere('catch2'), dnf: 'catch-devel' },
  },
];

/** @type {Need} */
export const chromium = {
  name: 'Chromium',
  present: () => findChromium() !== undefined,
  packages: { ...everywhere('chromium'), brew: 'google-chrome' },
};

/** @type {Need} */
export const headlessShell = {
  name: "Chromium's headless shell",
  present: () => findHeadlessShell() !== undefined,
  packages: { apt: 'chromium-headless-shell' },
};

/** @type {Need} */
export const cjkFont = {
  name: 'a CJK font',
  present: () => process.platform !== 'linux' || Boolean(outputOf('fc-list', [':lang=zh-cn'])),
  packages: {
    apt: 'fontconfig fonts-noto-cjk',
    dnf: 'google-noto-sans-cjk-fonts',
    pacman: 'noto-fonts-cjk',
  },
};

/** @type {Need} */
export const firefox = {
  name: 'Firefox',
  present: () => findFirefox() !== undefined,
  packages: { ...everywhere('firefox'), apt: 'firefox-esr' },
};

/** The code checker is compared with GNU's compilers, whose sanitizer flags its tests use. */
export const gcc = program('g++', { apt: 'g++', dnf: 'gcc-c++ libasan libubsan', pacman: 'gcc' });

/** @type {Need[]} It is compared with these too. A Java with no compiler is not enough. */
export const javaAndPython = [
  {
    name: 'a JDK',
    // macOS has a javac that only says where to get one.
    present: () => outputOf('javac', ['-version']) !== undefined,
    packages: { apt: 'default-jdk-headless', dnf: 'java-devel', pacman: 'jdk-openjdk' },
    otherwise: 'install a JDK, version 17 or later, and put its java and javac on PATH',
  },
  program('python3', { apt: 'python3', dnf: 'python3', pacman: 'python', brew: 'python' }),
];

export const git = program('git', everywhere('git'));

const clangTools = { dnf: 'clang-tools-extra', pacman: 'clang', brew: 'llvm' };

/** @type {Need[]} */
export const forFormatting = ['clang-format', 'clang-tidy'].map((name) =>
  program(name, { ...clangTools, apt: name }),
);

/** From version 22 on, clang-tidy does not search the system's headers, and so is faster. */
export const fastTidy = program('clang-tidy-22', { apt: 'clang-tidy-22' });

/** clang-tidy reads the headers of both compilers. */
export const forLinting = [...forBuilding, ...forNativeTests, ...forFormatting];

/** @type {Need[]} */
export const forCompat = [
  ...javaAndPython,
  program('mkdocs', everywhere('mkdocs')),
  program('WebKitWebDriver', { apt: 'webkit2gtk-driver' }),
  program('soffice', { apt: 'libreoffice-calc-nogui' }),
  program('xvfb-run', { apt: 'xvfb xauth' }),
].map((need) => ({ ...need, otherwise: 'run this on Debian, whose packages it uses' }));

export const corpusFiles = {
  chinese: '/usr/share/games/fortunes/chinese',
  eColi: '/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz',
  lambda: '/usr/share/doc/bowtie2/examples/reference/lambda_virus.fa.gz',
};

/** @type {Need} */
export const corpora = {
  name: 'the benchmark texts',
  present: () => which('bible') !== undefined && Object.values(corpusFiles).every(existsSync),
  packages: { apt: 'bible-kjv bible-kjv-text fortunes-zh bowtie-examples bowtie2-examples' },
  otherwise: 'run the benchmark on Debian or Ubuntu, which package its texts',
};
