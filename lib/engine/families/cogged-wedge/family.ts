import { fixedRatioFamily, type Family } from "../../family";
import { byPitchLength } from "../../v-belt/codes";
import { optibeltRating, optibeltRows } from "../../v-belt/optibelt";
import { vProfile } from "../../v-belt/profile";
import { wedgeLoad } from "../../v-belt/service-factor";
import { wedgeShapes } from "../../v-belt/shapes";

/** Optibelt's datum lengths, mm. */
// prettier-ignore
const lengthsMm = {
  XPZ: [587, 612, 630, 637, 662, 670, 687, 710, 737, 750, 762, 772, 787, 800, 812, 825, 837, 850, 862, 875, 887, 900, 912, 925, 937, 950, 962, 987, 1000, 1012, 1037, 1060, 1077, 1087, 1112, 1120, 1137, 1162, 1180, 1187, 1202, 1212, 1237, 1250, 1262, 1287, 1312, 1320, 1337, 1362, 1387, 1400, 1412, 1437, 1462, 1487, 1500, 1512, 1537, 1562, 1587, 1600, 1612, 1662, 1700, 1762, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550],
  XPA: [732, 757, 782, 800, 807, 832, 850, 857, 882, 900, 907, 932, 950, 957, 982, 1000, 1007, 1030, 1060, 1082, 1107, 1120, 1132, 1157, 1180, 1207, 1232, 1250, 1257, 1272, 1282, 1307, 1320, 1332, 1357, 1382, 1400, 1432, 1457, 1482, 1500, 1507, 1532, 1557, 1582, 1600, 1607, 1632, 1700, 1757, 1800, 1882, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550],
  XPB: [1250, 1320, 1400, 1500, 1600, 1700, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550],
  XPC: [2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550],
};

export const coggedWedge: Family = fixedRatioFamily(
  (["Z", "A", "B", "C"] as const).map((size) => {
    const name = `XP${size}` as const;
    return vProfile({
      ...wedgeShapes[`SP${size}`],
      ...byPitchLength(name),
      name,
      family: "cogged-wedge",
      kind: "wedge",
      replaces: `SP${size}`,
      stockSource: "optibelt-v",
      loadMethod: wedgeLoad,
      lengthsMm: lengthsMm[name],
      kgPerM: optibeltRows[name].kgPerM,
      ratings: [optibeltRating(optibeltRows[name])],
    });
  }),
);
