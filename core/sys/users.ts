import { native } from './addon.ts';

/** An entry of the password database. */
export interface User {
  readonly name: string;
  readonly uid: number;
  readonly gid: number;
  readonly home: string;
  readonly shell: string;
}

/** An entry of the group database. */
export interface Group {
  readonly name: string;
  readonly gid: number;
}

/** Looks a user up by name or id. */
export const findUser: (key: string | number) => User | undefined = native('findUser');

/** Looks a group up by name or id. */
export const findGroup: (key: string | number) => Group | undefined = native('findGroup');

/** Every user that the system will list. */
export const allUsers: () => User[] = native('allUsers');

/** Every group that the system will list. */
export const allGroups: () => Group[] = native('allGroups');

/** The name logged in on the controlling terminal. */
export const getlogin: () => string | undefined = native('getlogin');

/** The real user id. */
export const getuid: () => number = native('getuid');

/** The effective user id. */
export const geteuid: () => number = native('geteuid');

/** The real group id. */
export const getgid: () => number = native('getgid');

/** The effective group id. */
export const getegid: () => number = native('getegid');

/** The supplementary group ids. */
export const getgroups: () => number[] = native('getgroups');

/** Sets the user id, for good if the process is privileged. */
export const setuid: (uid: number) => number = native('setuid');

/** Sets the effective user id. */
export const seteuid: (uid: number) => number = native('seteuid');

/** Sets the group id, for good if the process is privileged. */
export const setgid: (gid: number) => number = native('setgid');

/** Sets the effective group id. */
export const setegid: (gid: number) => number = native('setegid');

/** Sets the real, effective and saved user ids; -1 keeps one. */
export const setresuid: (real: number, effective: number, saved: number) => number = native('setresuid');

/** Sets the real, effective and saved group ids; -1 keeps one. */
export const setresgid: (real: number, effective: number, saved: number) => number = native('setresgid');

/** Takes on a user's supplementary groups, and `gid`. */
export const initgroups: (name: string, gid: number) => number = native('initgroups');
