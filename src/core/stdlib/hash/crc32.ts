import type { LibraryPackage } from "../../run/library.ts";
import type { Slice } from "../../run/values.ts";
import { fieldsAt } from "../methods.ts";
import { boxedPointer } from "../new-error.ts";
import { bytesToHash, methodBindings, methodDeclarations, type RunningSum } from "./running-sum.ts";

const IEEE = 0xedb88320;

type Table = number[] | null;

/** The remainder of each byte, with the lowest bit as the highest power. */
function tableOf(polynomial: number): number[] {
  return Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? polynomial : 0);
    return remainder >>> 0;
  });
}

function extend(checksum: number, table: Table, bytes: readonly number[]): number {
  return ~bytes.reduce((rest, byte) => fieldsAt(table)[(rest ^ byte) & 0xff] ^ (rest >>> 8), ~checksum) >>> 0;
}

const DIGEST: RunningSum = {
  typeName: "digest",
  bits: 32,
  start: 0,
  update: ([checksum, table], bytes) => extend(checksum as number, table as Table, bytes),
};

const declarations = `package crc32

import "hash"

const (
	Size       = 4
	IEEE       = ${IEEE}
	Castagnoli = 0x82f63b78
	Koopman    = 0xeb31d82e
)

var IEEETable *Table

type Table [256]uint32
type digest struct{ crc uint32; tab *Table }
${methodDeclarations(DIGEST)}
func Checksum(data []byte, tab *Table) uint32
func ChecksumIEEE(data []byte) uint32
func MakeTable(poly uint32) *Table
func New(tab *Table) hash.Hash32
func NewIEEE() hash.Hash32
func Update(crc uint32, tab *Table, p []byte) uint32
`;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind(host) {
    const standard = tableOf(IEEE);
    const update = (checksum: number, table: Table, slice: Slice | null): number =>
      extend(checksum, table, bytesToHash(host, slice));
    return {
      ...methodBindings(host, DIGEST),
      IEEETable: () => standard,
      Checksum: (slice: Slice | null, table: Table) => update(0, table, slice),
      ChecksumIEEE: (slice: Slice | null) => update(0, standard, slice),
      MakeTable(polynomial: number) {
        host.allocate(8 * standard.length);
        host.spend(standard.length);
        return polynomial === IEEE ? standard : tableOf(polynomial);
      },
      New: (table: Table) => boxedPointer(host.type("hash/crc32", "digest"), [0, table]),
      NewIEEE: () => boxedPointer(host.type("hash/crc32", "digest"), [0, standard]),
      Update: update,
    };
  },
};
