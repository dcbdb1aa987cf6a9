export const verdictNames = {
  within: 'Within tolerance',
  outside: 'Outside tolerance',
  'no-tolerance': 'No tolerance',
};

/** For the board, the phone and the report alike. */
export const stageStatusNames = {
  outside: verdictNames.outside,
  outdated: 'To measure again',
  missing: 'To measure',
  unconfirmed: 'To confirm',
  conceded: 'Conceded',
  within: verdictNames.within,
};
