import { RecordText } from './record-text';

// As RFC 4180 reads them, with blanks around a cell dropped.
test.each([
  ['"0","1,5","2"', ['0', '1,5', '2']],
  ['0, 1.5 ,"",', ['0', '1.5', '', '']],
  [',"a ""b"" c",3', ['', 'a "b" c', '3']],
  ['1, "2" ,3', ['1', '2', '3']],
  ['1,5" by 6" pipe,3', ['1', '5" by 6" pipe', '3']],
])('the cells of %s', (line, cells) => {
  const text = new RecordText({ name: 'record.csv' }, { delimiter: ',' });
  expect(text.cells(line, 1)).toEqual(cells);
});
