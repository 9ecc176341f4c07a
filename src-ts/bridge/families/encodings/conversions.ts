/** Converting between an encoding and Tcl's UTF-8, into a `Tcl_DString` or piece by piece into a buffer. */
import { Conversion, decodeAll, encodeAll, type Encoding } from '../../../io/encodings/encoding.js';
import { utf8 } from '../../../io/encodings/utf8.js';
import { OK } from '../../../value/errors.js';
import type { Api, ApiFamily, Bridge } from '../../bridge.js';
import { NULL, offset, type Pointer } from '../../memory.js';
import { copyBytes, fillDString, storeBytes, storeInt, storePointer, toUtf, withBlock } from '../support/buffers.js';
import {
  CEncoding,
  CHAR_LIMIT,
  END,
  largestFit,
  MULTIBYTE,
  NO_SPACE,
  NO_TERMINATE,
  START,
  STOP_ON_ERROR,
  SYNTAX,
  UNKNOWN,
} from './c-encoding.js';
import { encodingAt } from './handles.js';

/** Tcl converts a character to UTF-8 only while there is room for the longest. */
const UTF_MAX = 3;
const SCRATCH_SIZE = 24;

interface Request {
  readonly source: Uint8Array;
  readonly flags: number;
  readonly state: number;
  /** In bytes, without the terminator. */
  readonly room: number;
  /** In characters. */
  readonly limit: number;
}

interface Piece {
  readonly code: number;
  readonly bytes: Uint8Array;
  readonly read: number;
  readonly characters: number;
  readonly state: number;
}

const resuming = (state: number): Conversion => Object.assign(new Conversion(), { state });

/** How much of `text` comes before the first character that the encoding lacks. */
function lengthKnownTo(encoding: Encoding, text: string): number {
  let length = 0;
  for (const character of text) {
    if (decodeAll(encoding, encodeAll(encoding, character)) !== character) break;
    length += character.length;
  }
  return length;
}

function decodePiece(encoding: Encoding, { source, flags, state, room, limit }: Request): Piece {
  const final = (flags & END) !== 0;
  let conversion = resuming(state);
  let text = encoding.decode(source, conversion, final, Math.min(room, limit) + 1);
  let code = conversion.consumed < source.length ? MULTIBYTE : OK;
  const sizeOf = (count: number): number => toUtf(text.slice(0, count)).length;
  const fits = (count: number): boolean =>
    count <= limit && sizeOf(count - 1) <= room - UTF_MAX && sizeOf(count) <= room;
  let count = text.length;
  if (count > 0 && !fits(count)) [count, code] = [largestFit(count, fits), limit < count ? OK : NO_SPACE];
  const known = flags & STOP_ON_ERROR ? lengthKnownTo(encoding, text.slice(0, count)) : count;
  if (known < count) [count, code] = [known, SYNTAX];
  if (count < text.length) text = encoding.decode(source, (conversion = resuming(state)), final, count);
  return { code, bytes: toUtf(text), read: conversion.consumed, characters: text.length, state: conversion.state };
}

function encodePiece(encoding: Encoding, { source, flags, state, room }: Request): Piece {
  const reading = new Conversion();
  const text = utf8.decode(source, reading, (flags & END) !== 0, Infinity);
  const attempt = (count: number, code: number): Piece => {
    const conversion = resuming(state);
    const bytes = encoding.encode(text.slice(0, count), conversion, code === OK && (flags & END) !== 0);
    const part = new Conversion();
    if (count < text.length) utf8.decode(source, part, false, count);
    return {
      code,
      bytes,
      read: (count < text.length ? part : reading).consumed,
      characters: count,
      state: conversion.state,
    };
  };
  const known = flags & STOP_ON_ERROR ? lengthKnownTo(encoding, text) : text.length;
  const whole = attempt(known, known < text.length ? UNKNOWN : reading.consumed < source.length ? MULTIBYTE : OK);
  if (whole.bytes.length <= room) return whole;
  const count = largestFit(known, (length) => attempt(length, NO_SPACE).bytes.length <= room);
  return attempt(count > 0 && (text.codePointAt(count - 1) ?? 0) > 0xffff ? count - 1 : count, NO_SPACE);
}

function converter(decodes: boolean): Api['Tcl_ExternalToUtf'] {
  return (
    bridge,
    _interp,
    handle,
    from,
    length,
    givenFlags,
    statePlace,
    to,
    size,
    readOut,
    writtenOut,
    charactersOut,
  ) => {
    const { memory } = bridge;
    const encoding = encodingAt(bridge, handle);
    const source = copyBytes(bridge, from, length, decodes ? encoding.unit : 1);
    const flags = givenFlags | (statePlace === NULL ? START | END : 0);
    const terminator = new Uint8Array(!decodes ? encoding.unit : flags & NO_TERMINATE ? 0 : 1);
    const room = size - terminator.length;
    const limit = decodes && flags & CHAR_LIMIT && charactersOut !== NULL ? memory.int(charactersOut) : Infinity;
    const state = flags & START ? 0 : memory.pointer(statePlace);
    const request = { source, flags, state, room: Math.max(room, 0), limit };
    const isOwn = encoding instanceof CEncoding && encoding.bridge === bridge;
    const piece = isOwn
      ? callProc(encoding, decodes, from, to, request)
      : (decodes ? decodePiece : encodePiece)(encoding, request);
    if (room >= 0) storeBytes(bridge, offset(to, storeBytes(bridge, to, piece.bytes)), terminator);
    storePointer(bridge, statePlace, piece.state as Pointer);
    storeInt(bridge, readOut, piece.read);
    storeInt(bridge, writtenOut, piece.bytes.length);
    storeInt(bridge, charactersOut, piece.characters);
    return piece.code;
  };
}

/** An encoding from C gets the caller's own flags and buffers. */
function callProc(
  encoding: CEncoding,
  decodes: boolean,
  from: Pointer,
  to: Pointer,
  { source, flags, state, room, limit }: Request,
): Piece {
  const { bridge } = encoding;
  const { memory } = bridge;
  return withBlock(bridge, SCRATCH_SIZE, (block) => {
    const [read, written, characters] = [8, 12, 16].map((at) => offset(block, at));
    memory.setPointer(block, 0, state as Pointer);
    if (limit < Infinity) memory.setInt(characters, 0, limit);
    const proc = decodes ? encoding.toUtfProc : encoding.fromUtfProc;
    const code = bridge.transport.callInt(
      proc,
      encoding.data,
      from,
      source.length,
      flags,
      block,
      to,
      room,
      read,
      written,
      characters,
    );
    const bytes = copyBytes(bridge, to, memory.int(written));
    return { code, bytes, read: memory.int(read), characters: memory.int(characters), state: memory.pointer(block) };
  });
}

const textAt = (bridge: Bridge, source: Pointer, length: number): string =>
  source === NULL ? '' : bridge.memory.string(source, length);

export const conversionApi = {
  Tcl_ExternalToUtf: converter(true),
  Tcl_UtfToExternal: converter(false),

  Tcl_ExternalToUtfDString(bridge, handle, source, length, target) {
    const encoding = encodingAt(bridge, handle);
    return fillDString(bridge, target, toUtf(decodeAll(encoding, copyBytes(bridge, source, length, encoding.unit))));
  },

  Tcl_UtfToExternalDString(bridge, handle, source, length, target) {
    const encoding = encodingAt(bridge, handle);
    return fillDString(bridge, target, encodeAll(encoding, textAt(bridge, source, length)), encoding.unit);
  },
} satisfies ApiFamily;
