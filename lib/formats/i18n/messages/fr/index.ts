import accounts from "./sales/accounts.json";
import replies from "./sales/replies.json";
import api from "./system/api.json";
import auth from "./system/auth.json";
import cli from "./system/cli.json";
import attachments from "./sales/attachments.json";
import chasing from "./sales/chasing.json";
import letter from "./sales/letter.json";
import notices from "./sales/notices.json";
import ordering from "./sales/ordering.json";
import common from "./system/common.json";
import designations from "./catalogue/designations.json";
import designs from "./engineering/designs.json";
import documents from "./sales/documents.json";
import editor from "./sales/editor.json";
import engine from "./engineering/engine.json";
import enquiries from "./engineering/enquiries.json";
import files from "./catalogue/files.json";
import home from "./sales/home.json";
import lists from "./catalogue/lists.json";
import machines from "./sales/machines.json";
import mail from "./system/mail.json";
import operations from "./system/operations.json";
import orders from "./sales/orders.json";
import prices from "./catalogue/prices.json";
import quotes from "./sales/quotes.json";
import reports from "./sales/reports.json";
import requests from "./catalogue/requests.json";
import savings from "./engineering/savings.json";
import search from "./sales/search.json";
import settings from "./system/settings.json";
import sizing from "./engineering/sizing.json";
import users from "./system/users.json";

export const fr = {
  accounts,
  replies,
  api,
  auth,
  cli,
  attachments,
  chasing,
  letter,
  notices,
  ordering,
  common,
  designations,
  designs,
  documents,
  editor,
  engine,
  enquiries,
  files,
  home,
  lists,
  machines,
  mail,
  operations,
  orders,
  prices,
  quotes,
  reports,
  requests,
  savings,
  search,
  settings,
  sizing,
  users,
};
