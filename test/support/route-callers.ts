const society = ['reviewer', 'approver', 'surveyor'];
const working = [...society, 'yard'];
const members = [...working, 'observer'];
const everyone = [...members, 'admin'];

const open = (callers, operations) => operations.split(/\s+/).map((operation) => [operation, callers]);

/** Who may call each route, kept apart from the code so that opening one takes two deliberate changes. */
export const callersOf = Object.fromEntries([
  ...open('public', 'getHealth getOpenApi getAsyncApi signIn getVerification downloadSigningCertificate'),
  ...open('public', 'getSignInMethods beginProviderSignIn finishProviderSignIn'),
  ...open(['admin'], 'revokeCredentials unlinkProviderAccount'),
  ...open(
    everyone,
    `getSession signOut changePassword listTokens createToken revokeToken
    listRulePacks listChecks getCheck downloadTemplate listProjects getProject followLive`,
  ),
  ...open(
    ['admin'],
    `listOrganisations registerOrganisation changeOrganisation listPeople addPerson changePerson
    resetPassword createProject changeProject addMember removeMember getSettings setLetterhead previewLetterhead
    setPolicy getTurnDays setTurnDays listUnconfirmedDefaults confirmFigure withdrawConfirmation
    listParkedMessages retryParkedMessage discardParkedMessage`,
  ),
  ...open([...working, 'admin'], 'listMembers'),
  ...open(
    members,
    `listDocuments getDocument downloadFile getSheet listComments getComment exportComments
    listLetters getLetter getLetterPdf listEvents listTimeline listCriticalLocations
    listNotifications markRead getPreferences setPreferences`,
  ),
  ...open(
    working,
    `uploadFile listTransmittals listCalculations getCalculationProgress replyToComment listInbox listTurns
    listRequirements getRequirement getReadiness`,
  ),
  ...open(
    society,
    'assignDocument unassignDocument setDueDate listInternalNotes addNoteToDocument addNoteToComment',
  ),
  ...open(society, 'exportProject'),
  ...open(['yard'], 'submitTransmittal preCheck getPreCheckProgress readInput previewReplies importReplies'),
  ...open(working, 'listInspectionRequests listInspections getInspection listSiteTurns'),
  ...open(working, 'getNonConformity'),
  ...open([...working, 'observer'], 'listNonConformities'),
  ...open(['yard', 'surveyor'], 'cancelInspectionRequest'),
  ...open(['yard'], 'requestInspections reportRepair'),
  ...open(['surveyor'], 'recordInspections confirmInspection'),
  ...open(['reviewer'], 'grantConcession'),
  ...open(['admin'], 'setHotSpotThresholds'),
  ...open([...working, 'admin'], 'getHotSpotThresholds'),
  ...open(working, 'listHotSpots getWorkingList getPlanFile'),
  ...open(['yard', 'reviewer'], 'addLocation changeLocation attachSources removeLocation restartWorkingList'),
  ...open(working, 'listAsBuiltAssessments getAsBuiltAssessment getAsBuiltSheet retryAsBuiltAssessment'),
  ...open(['reviewer'], 'reviewAsBuiltAssessment'),
  ...open(['yard', 'reviewer'], 'linkDocument unlinkDocument'),
  ...open(['yard', 'reviewer', 'approver'], 'runAgain cancelCalculation'),
  ...open(
    ['reviewer'],
    'writeComment changeDraft discardDraft raiseDraft raiseDrafts acceptDefault answerChecklist recommend',
  ),
  ...open(['reviewer', 'surveyor'], 'closeComment reopenComment'),
  ...open(['reviewer', 'approver'], 'assessLetter addRequirement waiveRequirement reinstateRequirement'),
  ...open(
    working,
    `listHulls listPlaces listMeasurementPlots getStatementReadiness
    requestMonitoringReport listMonitoringReports getMonitoringReportPdf`,
  ),
  ...open(members, 'listStatements getStatement getStatementPdf'),
  ...open(['approver'], 'issueStatement withdrawStatement'),
  ...open(working, 'listNdtRecords getNdtRecord'),
  ...open(['yard', 'surveyor'], 'recordNdt correctNdt downloadNdtTemplate previewNdtImport importNdt'),
  ...open(['surveyor'], 'witnessNdt'),
  ...open(['approver'], 'previewLetter issueLetter withdrawLetter'),
]);
