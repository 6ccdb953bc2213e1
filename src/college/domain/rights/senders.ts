import type { Sender } from '../../../events/domain/command.js';
import { Refusal } from '../../../events/domain/refusal.js';
import type { Text } from '../../../events/domain/text.js';

/** Admins could give themselves any right, so none limits them; nor does one limit Belfry itself. */
export const isLimited = (sender: Sender | undefined): sender is Sender =>
  sender !== undefined && !sender.permissions.includes('access.manage');

/** Forcing does not help. */
export const notAllowed = (code: string, why: Text): Refusal => new Refusal('forbidden', code, why);
