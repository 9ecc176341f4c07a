/** Users and groups. Node can look up only the current user, so the others come from `/etc`. */
import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import type { Account } from '../../runtime/host-files.js';

function readAccounts(file: string): Account[] {
  try {
    const records = readFileSync(file, 'utf8')
      .split('\n')
      .map((line) => line.split(':'));
    return records
      .filter((fields) => fields.length > 2)
      .map((fields) => ({ name: fields[0], id: Number(fields[2]), home: fields[5] }));
  } catch {
    return [];
  }
}

function currentUser(): Account[] {
  try {
    const { username, uid, homedir } = userInfo();
    return [{ name: username, id: uid, home: homedir }];
  } catch {
    return [];
  }
}

export function findAccount(kind: 'user' | 'group', key: string | number): Account | undefined {
  const matches = ({ name, id }: Account): boolean => name === key || id === key;
  if (kind === 'group') return readAccounts('/etc/group').find(matches);
  return currentUser().find(matches) ?? readAccounts('/etc/passwd').find(matches);
}
