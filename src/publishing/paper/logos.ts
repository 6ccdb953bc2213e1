import { inflateSync } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { Storage } from '../../events/storage/storage.js';
import { digest } from '../digest.js';
import { blankPdf } from './pdf.js';

const LOGOS = 'print-logos';
const MOST_PIXELS = 1200;
/** Samples to a pixel, by a PNG's colour type. */
const SAMPLES: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

interface Opened {
  width: number;
  height: number;
  image?: { imgData: Uint8Array; colorType: number; bits: number; interlaceMethod: number };
}

/** PDFKit unpacks a PNG in a callback, where a damaged one would end the process. So it is tried here first. */
function isSound({ width, height, image }: Opened): boolean {
  if (!(width > 0 && height > 0 && Math.max(width, height) <= MOST_PIXELS)) return false;
  if (!image) return true;
  const rowBytes = 1 + Math.ceil((width * SAMPLES[image.colorType]! * image.bits) / 8);
  const rows = inflateSync(image.imgData, { maxOutputLength: rowBytes * height });
  const filters = Array.from({ length: height }, (_, row) => rows[row * rowBytes]!);
  return (
    !image.interlaceMethod && rows.length === rowBytes * height && filters.every((filter) => filter <= 4)
  );
}

/** The images that print profiles name. They are too large for the log. */
@Injectable()
export class Logos {
  constructor(private readonly storage: Storage) {}

  async get(schoolId: string, id: string | null): Promise<string | undefined> {
    return id
      ? (await this.storage.documents.get<{ url: string }>(LOGOS, `${schoolId}/${id}`))?.value.url
      : undefined;
  }

  /** Returns its id. */
  async add(schoolId: string, url: string): Promise<string> {
    const pdf = (await blankPdf()) as unknown as { openImage(source: string): Opened };
    const sound = await Promise.resolve()
      .then(() => isSound(pdf.openImage(url)))
      .catch(() => false);
    if (!sound) {
      throw invalid(
        'logo',
        text(
          `The logo must be a JPEG, or a PNG that is not interlaced, of at most ${MOST_PIXELS} pixels each way.`,
          `Das Logo muss ein JPEG oder ein PNG ohne Interlacing mit höchstens ${MOST_PIXELS} Pixeln je Seite sein.`,
        ),
      );
    }
    const id = digest(url);
    await this.storage.documents.put(LOGOS, `${schoolId}/${id}`, { url });
    return id;
  }
}
