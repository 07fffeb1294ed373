export const attachmentLimits = {
  megabytes: 10,
  megapixels: 64,
  /** Of the files of one form, and of one mail. */
  megabytesAtOnce: 15,
  /** On one revision or design. */
  files: 20,
  megabytesInAll: 50,
};

export const megabyte = 1024 * 1024;

export const pictureExtensions = ["jpg", "jpeg", "png", "webp"];

/** Papers, drawings and mail. None of them is a web page or a program. */
export const otherExtensions = [
  ...["pdf", "dxf", "dwg", "step", "stp"],
  ...["xlsx", "xls", "ods", "csv", "docx", "doc", "odt", "txt", "eml", "msg"],
];
