export const EXPORT_FORMATS = ['untis', 'asc', 'fet', 'xlsx', 'cou', 'che'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const GPU_SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' } as const;
export const GPU_ENCODINGS = ['utf-8', 'windows-1252'] as const;
