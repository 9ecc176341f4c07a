/** Gzip headers, as the dictionaries that scripts see. */
import type { GZheader } from 'pako';
import { fromCharCodes } from '../../value/bytes.js';
import { toDict } from '../../value/containers.js';
import { Dict } from '../../value/dict.js';
import { toKeyword } from '../../value/keyword.js';
import { toBoolean, toInt, toWide } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { encodeAll, latin1 } from '../encodings/encoding.js';

const UNKNOWN_OS = 255;

export function parseHeader(value: Value): Partial<GZheader> {
  const fields = toDict(value);
  const text = (key: string): string | null => {
    const field = fields.get(key);
    return field === undefined ? null : fromCharCodes(encodeAll(latin1, str(field)));
  };
  return {
    comment: text('comment'),
    hcrc: toBoolean(fields.get('crc') ?? 0),
    name: text('filename'),
    os: toInt(fields.get('os') ?? 0),
    time: Number(toWide(fields.get('time') ?? 0)),
    text: fromBoolean(toKeyword(fields.get('type') ?? 'binary', ['binary', 'text'], 'type', true) === 'text'),
    extra: null,
  };
}

export function describeHeader({ comment, hcrc, name, os, time, text }: GZheader): Dict {
  const fields = Dict.empty();
  if (comment !== null) fields.set('comment', comment);
  fields.set('crc', fromBoolean(Boolean(hcrc)));
  if (name !== null) fields.set('filename', name);
  if (os !== UNKNOWN_OS) fields.set('os', os);
  if (time !== 0) fields.set('time', time >>> 0);
  fields.set('type', text ? 'text' : 'binary');
  return fields;
}
