import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { parse } from 'cookie';
import { SYSTEM_ACTOR } from '../events/domain/commit.js';
import { isPlan, schoolOf } from '../events/domain/plans.js';
import { text } from '../events/domain/text.js';
import { Origins } from '../http/origins.js';
import { Problem } from '../http/problems.js';
import { NAMELESS } from '../school/domain/names.js';
import { Accounts, type Account } from './accounts.js';
import { Credentials } from './credentials.js';
import { permits, type Grant, type Permission, type TokenRole } from './domain/permissions.js';
import { Members } from './members.js';
import { Tokens } from './tokens.js';

export const SESSION_COOKIE = 'belfry_session';

/** Someone who has shown a valid secret: the owner of an account, or the holder of a token. */
export interface Caller {
  /** What commits record. */
  actor: string;
  name: string;
  secret: string;
  account?: Account;
  token?: { schoolId: string; role: TokenRole };
}

export const bearerOf = ({ headers }: IncomingMessage): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];

export const signedOut = (): Problem =>
  new Problem(401, 'signed-out', text('Please sign in.', 'Bitte anmelden.'));

export const forbidden = (): Problem =>
  new Problem(403, 'forbidden', text('You are not allowed to do this.', 'Dafür fehlt die Berechtigung.'));

/** Who is calling, and what they may do. Routes, sockets and Yjs rooms all ask here; nothing is cached. */
@Injectable()
export class Access {
  constructor(
    private readonly accounts: Accounts,
    private readonly credentials: Credentials,
    private readonly members: Members,
    private readonly tokens: Tokens,
    private readonly origins: Origins,
  ) {}

  requireOwnOrigin(request: IncomingMessage): void {
    if (this.origins.allows(request)) return;
    throw new Problem(
      403,
      'foreign-origin',
      text(
        'Requests from other sites are refused. Behind a proxy, start Belfry with --origin.',
        'Anfragen fremder Seiten werden abgelehnt. Hinter einem Proxy Belfry mit --origin starten.',
      ),
    );
  }

  /** Goes by `token` if one is given, else by the Authorization header, else by the cookie. */
  async callerOf(request: IncomingMessage, token?: string | null): Promise<Caller> {
    const cookie = parse(request.headers.cookie ?? '')[SESSION_COOKIE];
    const caller = await this.identify(token ?? bearerOf(request) ?? cookie ?? '');
    if (caller) return caller;
    throw signedOut();
  }

  async grantOf(caller: Caller, schoolId: string): Promise<Grant | null> {
    if (isPlan(schoolId)) {
      const grant = await this.grantOf(caller, schoolOf(schoolId));
      return grant && permits(grant, 'year.advance') ? { ...grant, inPlan: true } : null;
    }
    const { account, token } = caller;
    if (!account) return token?.schoolId === schoolId ? { role: token.role, teacherId: null } : null;
    const member = await this.members.get(schoolId, account.id);
    return account.operator ? { role: 'admin', teacherId: member?.teacherId ?? null } : (member ?? null);
  }

  /** The schools at which `grantOf` may give something; null for all. */
  async schoolsOf({ account, token }: Caller): Promise<string[] | null> {
    if (!account) return token ? [token.schoolId] : [];
    return account.operator ? null : this.members.schoolsOf(account.id);
  }

  async require(caller: Caller, schoolId: string, ...permissions: Permission[]): Promise<Grant> {
    const grant = await this.grantOf(caller, schoolId);
    if (grant && permissions.every((permission) => permits(grant, permission))) return grant;
    throw forbidden();
  }

  /** For a connection that has stayed open: whether its secret and its role still allow this. */
  async stillAllows({ secret }: Caller, schoolId: string, ...permissions: Permission[]): Promise<boolean> {
    const caller = await this.identify(secret);
    const grant = caller && (await this.grantOf(caller, schoolId));
    return permissions.every((permission) => permits(grant, permission));
  }

  async nameOf(schoolId: string, actor: string): Promise<string> {
    if (actor === SYSTEM_ACTOR) return 'Belfry';
    return (
      ((await this.accounts.get(actor)) ?? (await this.tokens.get(schoolOf(schoolId), actor)))?.name ??
      NAMELESS
    );
  }

  private async identify(secret: string): Promise<Caller | null> {
    const credential = await this.credentials.find(secret);
    if (credential?.kind === 'token') {
      const { schoolId, tokenId } = credential;
      const token = await this.tokens.get(schoolId, tokenId);
      return token && !token.revoked
        ? { actor: tokenId, name: token.name, secret, token: { schoolId, role: token.role } }
        : null;
    }
    if (credential?.kind !== 'session') return null;
    const account = await this.accounts.get(credential.accountId);
    return account?.generation === credential.generation
      ? { actor: account.id, name: account.name, secret, account }
      : null;
  }
}
