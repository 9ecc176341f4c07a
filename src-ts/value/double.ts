import { significantDigits } from './digits.js';
import { inheritObj, type Obj } from './value.js';

/** `tcl_precision`, which Tcl shares among the interpreters of a thread. 0 asks for the shortest exact form. */
export const doubleFormat = { precision: 0 };

export class Double implements Obj {
  static {
    inheritObj(this, 'isDouble');
  }

  text: string | undefined;
  readonly value: number;

  constructor(value: number, text?: string) {
    this.text = text;
    this.value = value;
  }

  format(): string {
    return formatDouble(this.value);
  }
}

export function formatDouble(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : value < 0 ? '-Inf' : 'NaN';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const { precision } = doubleFormat;
  const magnitude = Math.abs(value);
  if (precision === 0 && magnitude >= 1e-4 && magnitude < 1e16) {
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  }
  const [digits, exponent] = precision ? significantDigits(magnitude, precision) : shortestDigits(magnitude);
  return (value < 0 ? '-' : '') + layOut(digits.replace(/0+$/, ''), exponent, precision ? 2 : 1);
}

function shortestDigits(magnitude: number): [digits: string, exponent: number] {
  const [mantissa, power] = magnitude.toExponential().split('e');
  return [mantissa.replace('.', ''), Number(power)];
}

function layOut(digits: string, exponent: number, exponentWidth: number): string {
  if (exponent < -4 || exponent > 16) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    const power = `${Math.abs(exponent)}`.padStart(exponentWidth, '0');
    return `${digits[0]}${fraction}e${exponent < 0 ? '-' : '+'}${power}`;
  }
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}
