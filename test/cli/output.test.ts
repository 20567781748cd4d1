import { toCsv } from "../../src/cli/output.ts";

test.each([
  [[], ""],
  [[[1.5, -2, 1e-7, true, false, ""]], "1.5,-2,1e-7,TRUE,FALSE,\n"],
  [[["a,b", "a;b", "a\tb", 'a"b', "a\nb"], ["plain"]], '"a,b","a;b","a\tb","a""b","a\nb"\nplain\n'],
  [[["=1+1", "-5", "@x", "'=1", "'tis"]], "'=1+1,'-5,'@x,''=1,'tis\n"],
])("CSV of %j", (rows, expected) => expect(toCsv(rows)).toBe(expected));
