import sharp from "sharp";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";

export const logoLimits = { megabytes: 2, megapixels: 25 };

/** Redrawn as a small PNG, so that a damaged or unusual picture can never break a quote's PDF. */
export async function saveLogo(_actor: Manager, picture: Uint8Array): Promise<void> {
  const png = await sharp(picture, { limitInputPixels: logoLimits.megapixels * 1e6 })
    .autoOrient()
    .resize({ width: 600, height: 200, fit: "inside", withoutEnlargement: true })
    .png({ palette: true })
    .toBuffer()
    .catch(() => {
      throw new UserError("settings.logo.unreadable", logoLimits, "logo");
    });
  const logo = { mimeType: "image/png", bytes: new Uint8Array(png) };
  await db.companyLogo.upsert({ where: { companyId: 1 }, create: logo, update: logo });
}

export async function removeLogo(_actor: Manager): Promise<void> {
  await db.companyLogo.deleteMany();
}
