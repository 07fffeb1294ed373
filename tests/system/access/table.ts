// Who may use each route and action, written from the roles' descriptions and not from the code.
export const everyone = [
  "anonymous",
  "deactivated",
  "otherCustomer",
  "customer",
  "sales",
  "manager",
];
const signedIn = ["otherCustomer", "customer", "sales", "manager"];
/** Staff, and the customers of the record's account. */
const owners = ["customer", "sales", "manager"];
const customers = ["otherCustomer", "customer"];
const staff = ["sales", "manager"];
const manager = ["manager"];

const duty = "motorKw=11&driverRpm=1450&drivenRpm=4100&centreMm=350&machine=fan-centrifugal";

const existing =
  "motorKw=4&driverRpm=1450&machine=fan-centrifugal&driverCode=100SPZ2&drivenCode=200SPZ2&beltCode=SPZ1250";

const papers = ["/bom", "/bom/pdf", "/sheet", "/sheet/pdf"];
const quotePaths = ["", "/print", "/pdf", "/compare", ...papers];
const each = (allowed, paths) => paths.map((path) => ({ path, allowed }));

/** `{name}` stands for a record of the test's world. */
export const routes = [
  ...each(everyone, ["/sign-in", "/forgot-password", "/set-password", "/setup"]),
  ...each(everyone, ["/api/health", "/api/ready", "/api/v1/openapi.json"]),
  ...each(signedIn, ["/", "/profile", "/designs", "/quotes", "/quotes?status=draft", "/check"]),
  ...each(signedIn, [
    "/size",
    `/size?${duty}`,
    `/size?${duty}&account={account}`,
    `/size/compare?${duty}`,
  ]),
  ...each(signedIn, ["/search?q=fan", "/search?q=480h200", "/search?q=confidential"]),
  ...each(signedIn, ["/identify", "/identify?widthMm=17&heightMm=11&outsideLengthMm=1593"]),
  ...each(signedIn, ["/designs?account={account}", "/quotes?account={account}"]),
  ...each(signedIn, [
    `/check?${existing}&account={account}`,
    `/check/pdf?${existing}&account={account}`,
  ]),
  ...each(owners, ["/size?design={design}", "/check?design={design}"]),
  ...each(
    owners,
    ["", ...papers].map((path) => `/designs/{design}${path}`),
  ),
  ...each(
    owners,
    quotePaths.map((path) => `/quotes/{sent}${path}`),
  ),
  ...each(
    staff,
    quotePaths.map((path) => `/quotes/{draft}${path}`),
  ),
  ...each(owners, ["/quotes/{order}", "/quotes/{order}/confirmation"]),
  ...each(staff, ["/quotes/{sent}/send", "/quotes/{draft}/send"]),
  ...each(owners, ["/attachments/{sharedFile}", "/attachments/{designFile}"]),
  ...each(staff, ["/attachments/{internalFile}", "/attachments/{draftFile}"]),
  ...each(customers, ["/order"]),
  ...each(signedIn, [
    "/machines",
    "/machines?account={account}",
    "/machines/new",
    "/search?q=M-01",
  ]),
  ...each(signedIn, ["/machines/export?format=csv&account={account}"]),
  ...each(owners, [
    "/machines/{machine}",
    "/machines/{machine}/label/pdf",
    "/machines/sites/{site}",
  ]),
  ...each(owners, ["/machines/labels/pdf?account={account}", "/attachments/{machineFile}"]),
  ...each(owners, ["/machines/new?order={order}", "/check?for={machine}"]),
  ...each(staff, ["/quotes/new", "/quotes/articles?q=h", "/prices"]),
  ...each(staff, ["/quotes/{draft}/suggestions", "/quotes/{draft}/suggestions?q=h"]),
  ...each(staff, ["/accounts", "/accounts/new", "/accounts/suggestions"]),
  ...each(
    staff,
    ["", "/edit", "/prices", "/bought"].map((path) => `/accounts/{account}${path}`),
  ),
  ...each(staff, ["/enquiries", "/enquiries/{enquiry}", "/enquiries/template"]),
  ...each(staff, ["/enquiries/{survey}", "/enquiries/{survey}/pdf"]),
  ...each(manager, [
    "/accounts/import",
    "/accounts/{account}/prices/import",
    "/accounts/{account}/prices/export",
  ]),
  ...each(manager, [
    "/prices/article?code=480 H 200",
    "/prices/export",
    "/prices/import",
    "/prices/ratings",
    "/prices/links",
    "/prices/coverage",
    "/prices/brands",
    "/prices/lists",
  ]),
  ...each(manager, ["/imports/{import}", "/imports/{import}/report"]),
  ...each(manager, ["/reports", "/reports/file"]),
  ...each(manager, [
    "/orders",
    "/orders/erp",
    "/orders/batches",
    "/orders/batches/{batch}",
    "/orders/batches/{batch}/file",
  ]),
  ...each(
    manager,
    ["", "/quotes", "/users", "/users/{user}", "/mail", "/api"].map((path) => `/settings${path}`),
  ),
];

/** Opened by a quote's link, whoever holds it, and by nobody's session. */
export const linkRoutes = [
  { path: "/offer", token: "{link}" },
  { path: "/offer/pdf", token: "{link}" },
  { path: "/offer/confirmation", token: "{orderLink}" },
  { path: "/offer/attachment", token: "{link}", more: "&id={linkFile}" },
];

const guest = { name: "Guest", email: "guest@example.com" };

export const linkActions = [
  { name: "askByLink", fields: { ...guest, question: "A question" } },
  { name: "acceptByLink", fields: { ...guest, orderReference: "PO-1" } },
  { name: "declineByLink", fields: { ...guest, reason: "A reason" } },
];

/** Opened by a machine's label, whoever holds it. */
export const labelRoute = "/m/[token]";

export const labelActions = [
  { name: "askByLabel", fields: { name: "Fitter", all: "on" } },
  { name: "logChangeByLabel", fields: {} },
];

/** Opened by a key, and by nobody's session. */
export const keyRoutes = [
  { method: "POST", path: "/api/v1/size" },
  { method: "POST", path: "/api/v1/check" },
  { method: "GET", path: "/api/v1/orders" },
];

/** Posted by a page's script, with the session. */
export const scriptRoutes = [
  { path: "/quotes/{draft}/draft", allowed: staff, fields: { intent: "heading" } },
];

const note = new File(["A note"], "note.txt");
const named = (allowed, names) => names.map((name) => ({ name, allowed, fields: {} }));
const on = (name, fields, allowed = owners) => ({ name, allowed, fields });

/** An action that customers can call is posted with fields that aim it at one account's record. One that uses its record up is run `once`. */
export const actions = [
  ...named(everyone, [
    "signInWithPassword",
    "signInToDemo",
    "askForReset",
    "setPassword",
    "createInstallation",
    "switchLanguage",
  ]),
  ...named(signedIn, ["changeOwnPassword", "submitDuty", "submitCheck"]),
  on("submitTariff", { state: `${existing}&design={design}` }),
  on("submitOption", { state: `${existing}&design={design}`, option: "same SPZ_100_200_1250_2" }),
  on("submitDesign", { intent: "revise", design: "{design}", name: "Revised", source: "{source}" }),
  on("submitDesignName", { id: "{design}", name: "Renamed" }),
  on("submitDesignCopy", { id: "{design}", revision: "1", name: "Copy" }),
  on("archiveDesign", { id: "{design}" }),
  on("submitComment", { id: "{design}", text: "A comment" }),
  on("submitQuoteRequest", { designId: "{design}", quantity: "1" }, ["customer"]),
  on("submitQuestion", { id: "{sent}", question: "A question" }, ["customer"]),
  ...named(staff, ["submitReply", "renewQuoteLink", "revokeQuoteLink"]),
  on("submitAttachments", { on: "quote", id: "{sent}", files: note }),
  on("submitAttachments", { on: "quote", id: "{draft}", files: note }, staff),
  on("submitAttachments", { on: "design", id: "{design}", files: note }),
  on("deleteAttachment", { id: "{sharedFile}" }),
  on("submitOrderReference", { id: "{order}", orderReference: "PO-2" }),
  ...named(signedIn, ["addMachine", "addCheckedMachine"]),
  on("addOrderedMachine", { quoteId: "{order}", itemId: "{order}", tag: "T-1" }),
  on("submitMachine", { id: "{machine}", site: "Belley", tag: "M-01" }),
  on("submitMachineDrive", { id: "{machine}", belts: "2 x B 52" }),
  on("confirmDriveFitted", { id: "{machine}", orderedId: "{order}" }),
  on("submitBeltChange", { id: "{machine}" }),
  { ...on("removeBeltChange", { eventId: "{change}" }), once: true },
  on("requestBelts", { id: "{machine}", all: "on" }),
  on("revokeMachineLabel", { id: "{machine}" }),
  on("submitAttachments", { on: "machine", id: "{machine}", files: note }),
  on("submitSite", { id: "{site}", name: "Belley" }),
  on("addSiteAddress", { id: "{site}", street: "1 quai", city: "Belley" }),
  on("requestSpares", { id: "{site}" }),
  { ...on("removeMachine", { id: "{machine}" }), once: true },
  on("repeatOrder", { id: "{order}" }),
  ...named(signedIn, ["repeatBought"]),
  ...named(customers, ["addArticleToBasket", "submitBasket"]),
  on("submitAcceptance", { id: "{sent}", orderReference: "PO-1" }),
  on("submitAcceptance", { id: "{draft}", orderReference: "PO-1" }, staff),
  on("submitDecline", { id: "{sent}", reason: "A reason" }),
  on("submitDecline", { id: "{draft}", reason: "A reason" }, staff),
  ...named(staff, [
    "submitAccount",
    "submitDiscounts",
    "submitAddress",
    "deleteAddress",
    "submitContact",
    "deleteContact",
    "inviteToAccount",
    "renewUserLink",
  ]),
  on("renewUserLink", { id: "{user}" }, manager),
  ...named(staff, ["submitUserEmail"]),
  ...named(staff, [
    "startQuote",
    "startQuoteFor",
    "addArticleToQuote",
    "addDesignToQuote",
    "offerCompared",
    "submitQuoteDraft",
    "submitWithdrawal",
    "startRevision",
    "startCopy",
    "sendDraft",
    "sendAgain",
    "submitCall",
    "sendReminder",
    "honourPrices",
    "shareAttachment",
    "submitAbsence",
    "submitQuoteComment",
    "dismissQuoteRequest",
  ]),
  ...named(staff, [
    "submitEnquiry",
    "submitRow",
    "submitEnquiryQuote",
    "submitSiteTariff",
    "keepSurveyMachines",
  ]),
  ...named(manager, [
    "submitNewArticle",
    "submitArticle",
    "submitLinks",
    "submitListName",
    "deleteList",
    "submitBrands",
    "submitPrice",
    "deletePrice",
    "submitNetPrice",
    "deleteNetPrice",
    "submitRatings",
  ]),
  ...named(manager, [
    "submitImportFile",
    "submitImportLayout",
    "submitImportList",
    "retryImport",
    "confirmImport",
    "cancelImport",
  ]),
  ...named(manager, [
    "submitIdentity",
    "submitQuoting",
    "submitSizingRules",
    "submitTerms",
    "uploadLogo",
    "deleteLogo",
    "resendMail",
    "resendAllMail",
    "dropMail",
  ]),
  ...named(manager, [
    "inviteColleague",
    "submitUser",
    "submitHandover",
    "submitOrderLimit",
    "submitUserAccount",
    "issueApiKey",
    "revokeApiKey",
    "exportSelection",
    "submitErpArticles",
  ]),
  // Last, because it ends the sessions.
  ...named(everyone, ["leave"]),
];
