// A 20 MB price list, and the form around it.
const bodyLimit = "24mb";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  compress: false, // lib/entry/server/compress.ts does it.
  typescript: { ignoreBuildErrors: true }, // `npm run typecheck` does it.
  serverExternalPackages: [
    "@react-pdf/renderer",
    "nodemailer",
    "pg-copy-streams",
    "piscina",
    "rate-limiter-flexible",
  ],
  experimental: { serverActions: { bodySizeLimit: bodyLimit } },
};

export default config;
