import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { readAttachment } from "@/lib/formats/attachments/read-attachment";

const bytes = (text) => new TextEncoder().encode(text);

/** Taken with the phone on its side, at 45° 45′ north. */
const photo = (format) =>
  sharp({ create: { width: 40, height: 20, channels: 3, background: "#c00" } })
    .withMetadata({ orientation: 6 })
    .withExifMerge({
      IFD0: { Make: "Sample phone" },
      IFD3: { GPSLatitudeRef: "N", GPSLatitude: "45/1 45/1 0/1" },
    })
    .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">GPSLatitude 45,45N</x:xmpmeta>')
    .toFormat(format)
    .toBuffer();

describe("a photo", () => {
  it.each([
    ["jpeg", "Plate.JPG", "Plate.jpg"],
    ["png", "plate.png", "plate.png"],
    ["webp", "plate.webp", "plate.webp"],
    ["jpeg", "plate.pdf", "plate.jpg"],
    ["jpeg", "plate", "plate.jpg"],
  ])("in %s, named %s, loses its location and stays upright", async (format, sent, name) => {
    const original = await photo(format);
    expect((await sharp(original).metadata()).exif.includes("Sample phone")).toBe(true);
    const file = await readAttachment(sent, original);
    const { exif, xmp, width, height } = await sharp(file.bytes).metadata();
    expect({ exif, xmp, width, height }).toEqual({ width: 20, height: 40 });
    expect(Buffer.from(file.bytes).includes("GPS")).toBe(false);
    expect(file).toMatchObject({ name, mimeType: `image/${format}` });
  });

  it("that cannot be cleaned is refused, whatever its name", async () => {
    const cut = (await photo("jpeg")).subarray(0, 60);
    for (const content of [cut, await photo("tiff"), bytes("\0\0\0\x18ftypheic")]) {
      await expect(readAttachment("plate.txt", content)).rejects.toMatchObject({
        key: "attachments.refused.picture",
      });
    }
  });
});

it.each([
  ["page.html", "<script>1</script>", "type"],
  ["logo.svg", "<svg/>", "type"],
  ["setup.exe", "MZ", "type"],
  ["order.pdf\u202e.exe", "%PDF-1.7", "type"],
  ["order.pdf", "<html>", "pdf"],
  ["plate.jpg", "<html>", "picture"],
  ["empty.txt", "", "empty"],
  ["large.txt", "x".repeat(10 * 1024 * 1024 + 1), "large"],
])("refuses %s", async (name, content, why) => {
  await expect(readAttachment(name, bytes(content))).rejects.toMatchObject({
    key: `attachments.refused.${why}`,
    field: "files",
  });
});

it("keeps any other file byte for byte, as something that no browser shows", async () => {
  const content = bytes("<script>1</script>");
  expect(await readAttachment("C:\\Plans\\Łódź 2.DXF", content)).toEqual({
    name: "Łódź 2.DXF",
    mimeType: "application/octet-stream",
    bytes: content,
  });
});
