import { getRejectionMessage, readFirstSheetCells } from "../support.ts";

test.each([
  ['a;b\n1;"x\ny\nz"\n2;"open\n3;c', "fileQuoteOpen", 5],
  ['a;b\r\n1;"x\r\ny\r\nz"\r\n2;"open\r\n3;"c"\r\n', "fileQuoteOpen", 5],
  ['a;b\n"x\ny\nz";"open\n3;c', "fileQuoteOpen", 4],
  ['sep=;\na;b\n\n1;"open', "fileQuoteOpen", 4],
  ['a;b\n"x\ny\nz";1.234', "fileNumberAmbiguous", 4],
  ['age,q,note\n20,1,"x\ny\nz"\n21,0,001,a', "fileRowTooLong", 5],
  ['a;b\r\n1;"x\r\ny"\r\n2;Hu\u0001ber', "fileControlCharacter", 4],
  ["a;b\n1;Hu\u0000ber\n2;Müller", "fileControlCharacter", 2],
  ["a\n\u001b", "fileControlCharacter", 2],
])("%j is refused as %s in line %d", async (text, reason, line) => {
  expect(await getRejectionMessage(readFirstSheetCells(text))).toBeRefusal(reason, { line });
});

test("a binary file is in no known format", async () => {
  const bytes = Uint8Array.from({ length: 512 }, (_, index) => (0x89 + index * 37) % 256);
  expect(await getRejectionMessage(readFirstSheetCells(bytes))).toBeRefusal("fileFormatUnknown");
});
