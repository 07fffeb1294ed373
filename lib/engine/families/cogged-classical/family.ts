import { fixedRatioFamily, type Family } from "../../family";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { round, type Bands } from "../../mechanics/tables";
import { readInches } from "../../v-belt/codes";
import { optibeltRating, optibeltRows } from "../../v-belt/optibelt";
import { vProfile } from "../../v-belt/profile";
import { classicalLoad } from "../../v-belt/service-factor";
import { classicalShapes } from "../../v-belt/shapes";

/** Optibelt's belts: the code, in nominal inside inches, and the datum length in mm. */
// prettier-ignore
const listedBelts = {
  ZX: [[23, 597], [24, 622], [25, 652], [26, 672], [27, 692], [28, 732], [29, 752], [29.5, 772], [31.5, 822], [32, 842], [33, 847], [33.5, 872], [35, 897], [36, 922], [37, 947], [38, 972], [40, 1038], [42, 1082], [46.5, 1202], [52, 1342], [55, 1422], [59, 1522]],
  AX: [[23, 605], [23.5, 630], [24, 640], [25, 660], [26.5, 700], [27, 716], [28, 740], [29, 760], [30, 797], [31, 830], [32, 843], [33, 871], [34, 880], [35, 919], [35.5, 930], [36, 944], [37, 955], [37.5, 980], [38, 995], [39, 1030], [40, 1046], [41.5, 1080], [42, 1090], [43, 1130], [44, 1150], [45.5, 1180], [46, 1198], [47, 1230], [48, 1250], [49, 1280], [50, 1300], [51, 1330], [52, 1350], [53, 1380], [54, 1405], [55, 1430], [56, 1452], [57, 1480], [58, 1505], [59, 1530], [62, 1605], [63, 1630], [67, 1730], [70, 1805], [71, 1830], [75, 1930], [79, 2030], [88, 2270], [93, 2390], [98, 2530], [104, 2680], [110, 2830], [118, 3030], [124, 3180], [132, 3380]],
  BX: [[23, 610], [25, 670], [26, 690], [28, 750], [29, 765], [30, 790], [31, 815], [32, 840], [33, 876], [34, 890], [34.5, 915], [35, 929], [36, 940], [37, 965], [38, 1005], [39, 1040], [40, 1056], [41, 1080], [42, 1100], [43, 1130], [44, 1160], [45, 1190], [45.5, 1203], [46, 1215], [46.5, 1220], [47, 1240], [48, 1255], [49, 1290], [50, 1315], [51, 1340], [52, 1360], [53, 1390], [54, 1412], [55, 1440], [57, 1490], [58, 1513], [59, 1540], [61, 1590], [62, 1615], [63, 1640], [67, 1740], [69, 1790], [71, 1840], [73, 1890], [75, 1940], [79, 2040], [88, 2280], [93, 2400], [98, 2540], [103, 2656], [104, 2690], [110, 2840], [118, 3040], [124, 3190], [132, 3390]],
  CX: [[39, 1058], [43, 1148], [49, 1308], [52, 1378], [55, 1458], [59, 1558], [62, 1632], [67, 1758], [71, 1858], [75, 1958], [79, 2058], [81, 2118], [85, 2217], [88, 2298], [90, 2344], [93, 2418], [96, 2496], [98, 2558], [110, 2858], [118, 3058], [124, 3208], [132, 3408]],
} satisfies Record<string, Bands>;

function profile(wrapped: "Z" | "A" | "B" | "C"): FixedProfile {
  const name = `${wrapped}X` as const;
  const shape = classicalShapes[wrapped];
  const listed: Bands = listedBelts[name];
  const codes = new Map(listed.map(([inches, mm]) => [mm, inches]));
  // A belt that is not listed is taken to be as long as the wrapped one of its code.
  const { inside } = shape.offsetsMm;
  return vProfile({
    ...shape,
    name,
    family: "cogged-classical",
    kind: "other-v",
    replaces: wrapped,
    stockSource: "optibelt-v",
    loadMethod: classicalLoad,
    lengthsMm: listed.map(([, mm]) => mm),
    kgPerM: optibeltRows[name].kgPerM,
    ratings: [optibeltRating(optibeltRows[name])],
    beltCode(lengthMm) {
      const inches = codes.get(lengthMm);
      return `${name} ${inches ?? Math.round((4 * (lengthMm - inside)) / 25.4) / 4}`;
    },
    readLength(text) {
      const inches = readInches(text);
      return (
        inches &&
        (listed.find(([code]) => code === inches)?.[1] ?? round(inches * 25.4 + inside, 2))
      );
    },
  });
}

export const coggedClassical: Family = fixedRatioFamily(
  (["Z", "A", "B", "C"] as const).map(profile),
);
