const FULL_WIDTH_OFFSET = 0xfee0;

/** Turns the full-width digits and number signs of East Asian keyboards into plain ones. */
export function normalizeFullWidthDigits(text: string): string {
  return text.replace(/[０-９．＋－％]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET));
}
