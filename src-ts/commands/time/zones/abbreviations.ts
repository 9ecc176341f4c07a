/** The zone names that `clock scan` knows in its input, by hours east of Greenwich. */
const STANDARD = `-12 idlw; -11 nt; -10 ahst cat hst; -9 akst yst; -8 pst; -7 mst; -6 cst; -5 est; -4 ast; -3.5 nft nst;
  -2 at; -1 wat; 0 gmt uct ut utc wet; 1 cet fwt met mewt mez swt; 2 eet; 3 bt; 3.5 it; 4 zp4; 5 zp5; 5.5 ist; 6 zp6;
  7 wast; 7.5 jt; 8 cct; 9 jst kst; 9.5 cast; 10 east gst; 12 idle nzst nzt`;
const SUMMER = `-9 hdt; -8 akdt ydt; -7 pdt; -6 mdt; -5 cdt; -4 edt; -3 adt; -2.5 ndt; 1 bst; 2 cest fst mest mesz sst;
  3 eest; 8 wadt; 10 jdt kdt; 10.5 cadt; 11 eadt; 13 nzdt`;
/** The military zones, from twelve hours west to twelve hours east. */
const LETTERS = 'yxwvutsrqponzabcdefghiklm';

export interface Abbreviation {
  readonly offset: number;
  readonly isSummer: boolean;
}

function find(table: string, name: string): number | undefined {
  const row = table.split(/;\s+/).find((entry) => entry.split(' ').includes(name, 1));
  return row === undefined ? undefined : parseFloat(row) * 3600;
}

/** `name` is in lower case. */
export function findAbbreviation(name: string): Abbreviation | undefined {
  if (name.length === 1 && LETTERS.includes(name))
    return { offset: (LETTERS.indexOf(name) - 12) * 3600, isSummer: false };
  const summer = find(SUMMER, name);
  const offset = summer ?? find(STANDARD, name);
  return offset === undefined ? undefined : { offset, isSummer: summer !== undefined };
}
