/** Version numbers such as `8.6b2`, and requirements on them: `min`, `min-` and `min-max`. */
import { ScriptError } from '../../value/errors.js';

const VERSION = /^\d+(?:\.\d+)*(?:[ab]\d+(?:\.\d+)*)?$/;
/** An alpha or beta mark counts as a part of its own, below every number. */
const ALPHA = -2;
const BETA = -1;

type Parts = readonly (number | bigint)[];

export function isVersion(text: string): boolean {
  return VERSION.test(text);
}

export function checkVersion(text: string): string {
  if (!isVersion(text)) throw new ScriptError(`expected version number but got "${text}"`, 'TCL VALUE VERSION');
  return text;
}

export function checkRequirement(text: string): string {
  const bounds = text.split('-');
  if (bounds.length > 2) {
    throw new ScriptError(`expected versionMin-versionMax but got "${text}"`, 'TCL VALUE VERSIONRANGE');
  }
  checkVersion(bounds[0]);
  if (bounds[1]) checkVersion(bounds[1]);
  return text;
}

export function isStable(version: string): boolean {
  return !/[ab]/.test(version);
}

function partsOf(version: string): Parts {
  return (version.match(/\d+|[ab]/g) ?? []).map((part) => {
    if (part === 'a' || part === 'b') return part === 'a' ? ALPHA : BETA;
    return part.length < 16 ? Number(part) : BigInt(part);
  });
}

function compareParts(left: Parts, right: Parts): number {
  for (let i = 0; i < left.length || i < right.length; i++) {
    const [a, b] = [left[i] ?? 0, right[i] ?? 0];
    if (a < b) return -1;
    if (a > b) return 1;
  }
  return 0;
}

export function compareVersions(left: string, right: string): number {
  return left === right ? 0 : compareParts(partsOf(left), partsOf(right));
}

/** A bound stands for its own earliest alpha release. */
const boundOf = (version: string): Parts => [...partsOf(version), ALPHA];

function meets(version: string, requirement: string): boolean {
  const [min, max] = requirement.split('-') as [string, string?];
  if (max && compareVersions(min, max) === 0) return compareVersions(version, min) === 0;
  const parts = partsOf(version);
  const lower = boundOf(min);
  if (compareParts(parts, lower) < 0) return false;
  if (max === undefined) return compareParts([parts[0]], [lower[0]]) === 0;
  return max === '' || compareParts(parts, boundOf(max)) < 0;
}

/** Whether `version` meets any of the requirements, if there are any. */
export function satisfies(version: string, requirements: readonly string[]): boolean {
  return requirements.length === 0 || requirements.some((requirement) => meets(version, requirement));
}

/** The requirements for one version, as `-exact` and the C API give it. */
export function requirementsFor(version: string | undefined, exact: boolean): string[] {
  if (version === undefined) return [];
  checkVersion(version);
  return [exact ? `${version}-${version}` : version];
}

/** The requirements as messages show them, each after a space. */
export function describeRequirements(requirements: readonly string[]): string {
  const describe = (requirement: string): string => {
    const [min, max] = requirement.split('-');
    return min === max ? ` exactly ${min}` : ` ${requirement}`;
  };
  return requirements.map(describe).join('');
}
