// Every page and its tasks. A task names a route, the fields to show first, an example, and the headline figures of an
// answer as [label, value, unit, note]. `leadingViews` and `hasView` order and filter its figures and tables.
import { historyFile, recordFile, scatterFile, spectraFile, SURFACE_SPACING, surfaceFile } from "./examples.js";
import { valueLabel } from "./labels.js";
import { formatNumber } from "./numbers.js";

const STORM = { kind: "jonswap", hs: 12, tp: 14 };

const range = (lower, upper, unit) =>
  Number.isFinite(lower) ? `${formatNumber(lower)} to ${formatNumber(upper)} ${unit}` : "";

const greatest = (items, size) => items.reduce((best, item) => (size(item) > size(best) ? item : best), items[0]);
const longest = (items) => greatest(items, (item) => item.years);
const percent = (share) => `${formatNumber(Number((100 * share).toPrecision(2)))} %`;

const hmax = {
  id: "hmax",
  lead: "The highest wave of a sea state, from H_s and a period or a number of waves.",
  sources: "Forristall (1978), and five other height models.",
  method: "GET",
  path: "/v1/hmax",
  fields: ["hs", "tp", "tz", "duration", "n_waves", "depth", "model"],
  example: { about: "a three-hour storm with waves of 12 m and 14 s.", values: { hs: 12, tp: 14, duration: 10800 } },
  headlines: ({ hmax, hs, model, n_waves, ratio_to_rayleigh }) => [
    ["Expected H_max", hmax.expected, "m", `${formatNumber(hmax.expected / hs)} Hs, ${valueLabel(model)}`],
    ["Most probable", hmax.most_probable, "m", "The exact mode"],
    ["Characteristic", hmax.characteristic, "m", `Exceeded once in ${formatNumber(Math.round(n_waves))} waves`],
    ["Ratio to Rayleigh", ratio_to_rayleigh, "", "Of the expected values"],
  ],
};

const seaState = {
  id: "sea-state",
  lead: "The design wave of a spectrum, with every height and crest model side by side.",
  sources: "Forristall (1978, 2000); Haring, Osborne and Spencer (1976); Battjes and Groenendijk (2000).",
  method: "POST",
  path: "/v1/sea-state",
  fields: ["duration", "depth", "model", "crest_model", "statistic"],
  example: {
    about: "a short-crested JONSWAP storm in 100 m of water.",
    values: { spectrum: { ...STORM, spreading: 25, direction: 270 }, duration: 10800, depth: 100 },
  },
  hasView: (view, answer) => view !== "polar" || answer.spectrum.directions !== null,
  headlines: ({ design_wave: wave, parameters, n_waves }) => [
    ["Design height", wave.height, "m", `${valueLabel(wave.statistic)}, ${valueLabel(wave.model)}`],
    ["Design crest", wave.crest, "m", valueLabel(wave.crest_model)],
    ["Period", wave.period, "s", range(...wave.period_range, "s")],
    ["H_s", parameters.hs, "m", `${formatNumber(Math.round(n_waves))} waves of ${formatNumber(parameters.tm02)} s`],
  ],
};

const successive = {
  id: "successive-waves",
  lead: "How high the wave after the design wave will be, and how long high waves keep coming.",
  sources: "Arhan and Ezraty (1978); Cavanié et al. (1976); Kimura (1980).",
  method: "POST",
  path: "/v1/successive-waves",
  fields: ["given_heights", "thresholds", "method"],
  example: { about: "a JONSWAP storm with waves of 12 m and 14 s.", values: { spectrum: STORM } },
  headlines: ({ next_wave, runs, hs, correlation, correlation_two_point }) => {
    const wave = next_wave.find((entry) => entry.is_design_wave) ?? greatest(next_wave, (entry) => entry.height);
    const run = greatest(runs, (entry) => -Math.abs(entry.threshold - hs));
    return [
      wave && [
        "Mean next wave",
        wave.expected,
        "m",
        `After ${formatNumber(wave.height)} m. Two-point: ${formatNumber(wave.expected_two_point)} m`,
      ],
      run && [
        `Mean run above ${formatNumber(run.threshold)} m`,
        run.mean_length,
        "waves",
        `Two-point: ${formatNumber(run.mean_length_two_point)}`,
      ],
      ["Crest correlation", correlation[0], "", "One wave apart"],
      ["Height correlation", correlation_two_point[0], "", "One wave apart, two-point"],
    ];
  },
};

const spectra = {
  id: "spectra",
  lead: "H_s, periods and the design wave of every spectrum in a buoy or hindcast file.",
  sources: "Forristall (1978, 2000).",
  method: "POST",
  path: "/v1/spectra/upload",
  formats: "NDBC, CDIP, WAVEWATCH III, ERA5, SWAN, Datawell, TRIAXYS, Spotter or a table",
  fields: ["duration", "depth", "model", "crest_model"],
  example: { about: "four days of hourly spectra through a storm.", values: { depth: 120 }, file: spectraFile },
  hasView: (view, answer) => view !== "polar" || Boolean(answer.highest_spectrum?.directions),
  headlines: ({ overall, count, valid_count, crest_model }) => {
    const site = greatest(overall, (entry) => entry.hmax?.expected ?? 0);
    const span = `Over ${formatNumber(site.duration / 3600)} hours`;
    return [
      [
        "Expected H_max",
        site.hmax?.expected,
        "m",
        overall.length > 1 ? `${span} at site ${site.site}, the highest of ${overall.length}` : span,
      ],
      ["Expected crest", site.crest?.expected, "m", valueLabel(crest_model)],
      ["Highest H_s", site.max_hs, "m", site.time_of_max_hs?.replace(/T(.{5}).*/, " $1 UTC")],
      ["Spectra", valid_count, "", `${count - valid_count || "None"} missing`],
    ];
  },
};

const record = {
  id: "record",
  lead: "A measured record, screened for faults, cut into waves and set beside the models.",
  sources: "Forristall (1978); Haring, Osborne and Spencer (1976).",
  method: "POST",
  path: "/v1/record/upload",
  formats: "Text, CSV, Excel, netCDF, MATLAB or Datawell",
  fields: ["sample_rate", "depth", "column", "unit", "crossing", "invert"],
  example: { about: "two hours of a storm, with one spike.", values: { depth: 150 }, file: recordFile },
  leadingViews: ["record", "summary"],
  hasView: (view, answer) => view !== "waves" || answer.waves !== null,
  headlines: ({ summary, maxima, n_rogue_waves }) => [
    ["Highest wave", summary.hmax, "m", `Predicted: ${formatNumber(maxima.height.predicted.expected)} m`],
    ["Highest crest", summary.crest_max, "m", `Predicted: ${formatNumber(maxima.crest.predicted.expected)} m`],
    ["H_s", summary.hs, "m", `Highest third: ${formatNumber(summary.h13)} m`],
    ["Waves", summary.n_waves, "", `Tz ${formatNumber(summary.tz)} s, ${n_rogue_waves || "none"} rogue`],
  ],
};

const HISTORY_FORMATS = "Time, Hs and period as text, CSV, Excel or netCDF";
const HISTORY_EXAMPLE = { about: "twenty years of three-hourly sea states.", values: {}, file: historyFile };

const scatter = {
  id: "long-term/scatter",
  title: "Scatter diagram",
  lead: "The return values of single waves, from a table of H_s and period.",
  sources: "Battjes (1970).",
  method: "POST",
  path: "/v1/long-term/scatter/upload",
  formats: "A matrix, or a row for each cell, as text, CSV or Excel",
  fields: ["period_type", "return_periods", "depth", "lifetime"],
  example: { about: "a table of twenty years of sea states.", values: {}, file: scatterFile },
  headlines: ({ return_values, summary, lifetime }) => {
    const { years, risk, table_too_low, ...values } = longest(return_values);
    const fromTable = (value) => `Table alone: ${formatNumber(value)} m${table_too_low ? ", too low" : ""}`;
    const wave = (label, fitted, tabled) =>
      fitted === null
        ? [label, tabled, "m", "From the table alone"]
        : [`${label}, fitted`, fitted, "m", fromTable(tabled)];
    return [
      wave(`${years}-year H_max`, values.hmax_fitted, values.hmax),
      wave(`${years}-year crest`, values.crest_fitted, values.crest),
      [`Risk in ${lifetime} years`, 100 * risk, "%", "Of at least one exceedance"],
      ["Mean H_s", summary.mean_hs, "m", `Highest class: ${formatNumber(summary.max_hs)} m`],
    ];
  },
};

const storms = {
  id: "long-term/storms",
  title: "Storms",
  lead: "Return values with confidence bounds, from the storms of a hindcast or a buoy's history.",
  sources: "Tromans and Vanderschuren (1995).",
  method: "POST",
  path: "/v1/long-term/storms/upload",
  formats: HISTORY_FORMATS,
  fields: ["period_type", "return_periods", "depth", "threshold"],
  example: HISTORY_EXAMPLE,
  hasView: (view, answer) => !view.includes("scatter") || answer.scatter !== null,
  headlines: ({ return_values, summary, confidence }) => {
    const { years, hmax, crest, hs } = longest(return_values);
    const bounded = (name, entry) => [
      `${years}-year ${name}`,
      entry?.value,
      "m",
      entry && `${percent(confidence)}: ${range(entry.lower, entry.upper, "m")}`,
    ];
    return [
      bounded("H_max", hmax),
      bounded("crest", crest),
      bounded("H_s", hs),
      [
        "Storms",
        summary.storm_count,
        "",
        `Above ${formatNumber(summary.threshold)} m in ${formatNumber(summary.years)} years`,
      ],
    ];
  },
};

const contour = {
  id: "long-term/contour",
  title: "Contour",
  lead: "The environmental contour of H_s and period, and the highest wave along it.",
  sources: "Haselsteiner et al. (2020); DNV-RP-C205.",
  method: "POST",
  path: "/v1/long-term/contour/upload",
  formats: HISTORY_FORMATS,
  fields: ["period_type", "return_periods", "depth", "method"],
  example: HISTORY_EXAMPLE,
  leadingViews: ["design_points"],
  headlines: ({ contours, summary, period_type }) => {
    const { years, design_point, hmax, crest } = longest(contours);
    const oneSea = "In the worst single sea state";
    return [
      [
        `${years}-year H_s`,
        design_point.hs,
        "m",
        `At ${valueLabel(period_type)} ${formatNumber(design_point.period)} s`,
      ],
      ["Expected H_max", hmax.maximum.expected, "m", oneSea],
      ["Expected crest", crest.maximum.expected, "m", oneSea],
      ["Highest H_s seen", summary.max_hs, "m", `In ${formatNumber(summary.years)} years`],
    ];
  },
};

const area = {
  id: "spatial/spectrum",
  title: "From a spectrum",
  lead: "The highest crest anywhere under a deck, and the length of crests above a level.",
  sources: "Romero and Melville (2011); Fedele (2012).",
  method: "POST",
  path: "/v1/spatial/spectrum",
  fields: ["area", "duration", "depth"],
  example: {
    about: "a deck of 100 m by 60 m in a short-crested storm.",
    values: { spectrum: { ...STORM, spreading: 25, direction: 270 }, area: { length: 100, width: 60 } },
  },
  leadingViews: ["area_maximum", "levels"],
  headlines: ({ area_maximum: highest, parameters }) => [
    ["Crest over the area", highest.second_order.expected, "m", `Expected, ${highest.length} × ${highest.width} m`],
    ["Crest at a point", highest.point_second_order.expected, "m", "Expected, second order"],
    ["Area over point", highest.ratio_to_point, "", valueLabel(highest.crest_model)],
    ["Peak wavelength", parameters.peak_wavelength, "m", `Hs ${formatNumber(parameters.hs)} m`],
  ],
};

const surface = {
  id: "spatial/surface",
  title: "From a surface",
  lead: "The crests of a measured or modeled surface, beside the theory for its own spectrum.",
  sources: "Romero and Melville (2011).",
  method: "POST",
  path: "/v1/spatial/surface/upload",
  formats: "A grid of elevations as text, NumPy, MATLAB or netCDF",
  fields: ["dx", "dy", "depth", "band_pass", "thresholds"],
  example: {
    about: "a wind sea, 1.5 km on a side.",
    values: { dx: SURFACE_SPACING, dy: SURFACE_SPACING },
    file: surfaceFile,
  },
  leadingViews: ["summary", "surface"],
  hasView: (view, answer) => view !== "local_fields" || answer.local_fields !== null,
  headlines: ({ summary, parameters }) => [
    ["Highest crest", summary.crest_max, "m", `Predicted: ${formatNumber(summary.crest_max_theory_second_order)} m`],
    ["Highest wave", summary.hmax, "m", `Predicted: ${formatNumber(summary.hmax_theory)} m`],
    ["H_s", summary.hs, "m", `${summary.columns} × ${summary.rows} points`],
    ["Peak wavelength", parameters.peak_wavelength, "m", `Skewness ${summary.skewness.toFixed(2)}`],
  ],
};

const SURFACE_VIEWS = ["crest_length", "surface"];

const simulatedPoint = {
  id: "simulation/point",
  title: "At a point",
  lead: "Second-order Monte Carlo seas, to check the fitted crest models on your own spectrum.",
  sources: "Sharma and Dean (1981); Forristall (2000).",
  method: "POST",
  path: "/v1/simulations",
  kind: "point",
  isJob: true,
  hasView: (view) => !SURFACE_VIEWS.includes(view),
  fields: ["depth", "realizations", "duration", "seed"],
  example: {
    about: "500 three-hour realizations of a short-crested storm.",
    values: { spectrum: { ...STORM, spreading: 25 }, depth: 100, realizations: 500, seed: 1 },
  },
  headlines: (result) => [
    [
      "Expected crest",
      result.crest_maximum.expected,
      "m",
      range(result.crest_maximum_bounds.lower, result.crest_maximum_bounds.upper, "m"),
    ],
    ["Expected H_max", result.hmax.expected, "m", range(result.hmax_bounds.lower, result.hmax_bounds.upper, "m")],
    ["Skewness", result.skewness, "", "Of the second-order surface"],
    ["Waves", result.n_waves, "", `Seed ${result.seed}`],
  ],
};

const simulatedSurface = {
  id: "simulation/surface",
  title: "Surfaces",
  lead: "Second-order Monte Carlo surfaces, and how much longer their high crests are than linear ones.",
  sources: "Sharma and Dean (1981); Romero and Melville (2011).",
  method: "POST",
  path: "/v1/simulations",
  kind: "surface",
  isJob: true,
  fields: ["depth", "realizations", "size", "spacing", "thresholds", "seed"],
  example: {
    about: "20 surfaces of a wind sea.",
    values: { spectrum: { kind: "jonswap", hs: 3.2, tp: 7.5, spreading: 25 }, size: 256, realizations: 20, seed: 1 },
  },
  hasView: (view) => SURFACE_VIEWS.includes(view),
  headlines: ({ levels, skewness, hs_second_order, realizations, seed }) => {
    const level = greatest(levels, (entry) => -Math.abs(entry.threshold - 3));
    return [
      [
        "Length over linear",
        level.ratio,
        "",
        `Above ${formatNumber(level.elevation)} m; theory ${formatNumber(level.ratio_theory)}`,
      ],
      ["Skewness", skewness, "", "Of the second-order surface"],
      ["H_s on the grid", hs_second_order, "m", "Second order"],
      ["Surfaces", realizations, "", `Seed ${seed}`],
    ];
  },
};

export const PAGES = [
  { group: "One sea state", title: "H_max", tasks: [hmax] },
  { group: "One sea state", title: "Sea state", tasks: [seaState] },
  { group: "One sea state", title: "Successive waves", tasks: [successive] },
  { group: "Your data", title: "Spectra", tasks: [spectra] },
  { group: "Your data", title: "Record", tasks: [record] },
  { group: "Extremes", title: "Long term", tasks: [scatter, storms, contour] },
  { group: "Extremes", title: "Spatial", tasks: [area, surface] },
  { group: "Extremes", title: "Simulation", tasks: [simulatedPoint, simulatedSurface] },
];
