import accounts from "./accounts.json";
import answers from "./answers.json";
import api from "./api.json";
import auth from "./auth.json";
import cli from "./cli.json";
import common from "./common.json";
import designations from "./designations.json";
import designs from "./designs.json";
import documents from "./documents.json";
import engine from "./engine.json";
import enquiries from "./enquiries.json";
import files from "./files.json";
import home from "./home.json";
import lists from "./lists.json";
import mail from "./mail.json";
import operations from "./operations.json";
import orders from "./orders.json";
import prices from "./prices.json";
import quotes from "./quotes.json";
import savings from "./savings.json";
import search from "./search.json";
import settings from "./settings.json";
import sizing from "./sizing.json";
import users from "./users.json";

export const fr = {
  accounts,
  answers,
  api,
  auth,
  cli,
  common,
  designations,
  designs,
  documents,
  engine,
  enquiries,
  files,
  home,
  lists,
  mail,
  operations,
  orders,
  prices,
  quotes,
  savings,
  search,
  settings,
  sizing,
  users,
};
