import { counted } from '../events/domain/text.js';
import { Keyring } from '../events/keyring.js';
import { Snapshots } from '../events/snapshots.js';
import { verifySchool } from '../events/verify.js';
import { model } from '../model.js';
import { withExistingStorage } from './data.js';

export interface VerifyOptions {
  data: string;
  discardSnapshots?: boolean;
  json?: boolean;
}

/** Exits with 2 if anything is not as it was written. */
export function verify(named: string[], { data, discardSnapshots, json }: VerifyOptions): Promise<void> {
  return withExistingStorage(data, async (storage) => {
    const known = await storage.log.streams();
    if (known.length === 0) throw new Error(`There is no school to verify in ${data}`);
    const stranger = named.find((id) => !known.includes(id));
    if (stranger) throw new Error(`There is no school ${stranger}; there are ${known.join(', ')}`);

    const results = [];
    for (const school of named.length > 0 ? named : known) {
      const result = await verifySchool(storage, model, school);
      results.push({ school, ...result });
      // Snapshots are the only witnesses of a log that has been cut short, so they stay unless it is sound.
      const discards = discardSnapshots && result.altered === null;
      if (discards) {
        const keyring = new Keyring(storage.documents, school);
        await new Snapshots(storage.documents, school, keyring, model).discard();
      }
      if (result.faults.length > 0) process.exitCode = 2;
      if (json) continue;
      const checked = [
        counted(result.commits, 'commit'),
        counted(result.events, 'event'),
        counted(result.snapshots, 'snapshot'),
      ];
      console.log(
        result.faults.join('\n') ||
          `School ${school} is sound: ${checked.join(', ')}. Last hash: ${result.hash}`,
      );
      if (discards) console.log(`The snapshots of school ${school} are discarded, and will be made again.`);
    }
    if (json) console.log(JSON.stringify(results));
  });
}
