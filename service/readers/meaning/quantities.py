"""The one table of quantities, and the names that files give them."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeVar

from service.readers.meaning.measures import without_unit
from service.readers.table_layout import key_of
from service.readers.variables import Variable

ItemT = TypeVar("ItemT")

Limit = Literal["lower_limits", "upper_limits"]

HELD, OWN_WITH_UNIT, OWN = 1, 2, 3  # how well a name fits a quantity


class Names(NamedTuple):
    """Patterns in lower case. All but `words` and `unless` are written without the breaks between words."""

    words: str = ""  # count as the whole name, or as a word of it
    phrases: str = ""  # count anywhere in a name
    whole: str = ""  # count only as the whole name; the most telling first
    unless: str = ""  # make a name that only holds the quantity stand for something else


def _word(pattern: str) -> str:
    return f"(^|_)({pattern})(_|$)"


_STATISTIC = _word(r"max|maximum|min|minimum|rms|qc|q?flags?|quality|std|sd|sigma|error|anomaly|percentile|\d+th")
_SYSTEMS = "swell|wind(se[ae]|wave)|houle|d[üu]e?nung|d[øo]nning|deining|mer_?du_?vent|mar_?de_?(fondo|viento)"
_PART = f"{_SYSTEMS}|partition|" + _word(
    r"(?<!total_)sea(?!_surface|_state)|wind|ww|sw\d?|(?<=_)[pf]\d|p\d\d+|ig|infragravity"
)
_OTHER_WAVE = rf"{_STATISTIC}|{_PART}|max(imum)?(wave|sig)|" + _word("dir|direction|(mean|average)_wave_height")
_OTHER_DIRECTION = rf"{_STATISTIC}|{_PART}|spr|current|magnetic|width"
_OTHER_LEVEL = rf"{_STATISTIC}|current|speed|vel|dir|wave|temp|pressure"
_WAY = (
    "((coming|going|travell?ing)?(from|to|towards?)(true)?(north)?|nautical|cartesian|(of|de)?(propagation|travel)"
    "|oceanographic|meteorological|math(ematical)?|nach|aus"
    "|(de|di)?pro(venance|ced(encia)?|venienza))?"
)
_DIRECTION = (
    "direction|dir|theta|θ|(wellen)?richtung|direcc(i[oó]n)?|dire[cç][aã]o|direzione|(golf)?richting|(b[øo]lge)?retning"
)
_LIMIT_WORDS: dict[Limit, re.Pattern[str]] = {
    "lower_limits": re.compile(r"(^|_)(lower|low|lo|min|from|left)(?=_|$)"),
    "upper_limits": re.compile(r"(^|_)(upper|high|hi|max|to|right)(?=_|$)"),
}
_SEA = "seasurfacewave"
FLAG_WORDS = (
    "qc|qa|qaqc|qcf|qv|q?flags?|flg|qf|qartod|quality|qual|qualit[äa]e?t|qualit[ée]|calidad|kwaliteit(scode)?|kvalitet"
)
SAYS_GOOD = "valid|good|ok|use|usable|keep|pass(ed)?"
SAYS_BAD = "bad|suspect|outlier|invalid|reject(ed)?|excluded?|flagged|masked|faulty?|fail(ed)?"

# The symbols are those of NDBC, CDIP, MEDS, ERA5, Copernicus Marine, IMOS, WAM, SWAN, MIKE and WAVEWATCH III.
QUANTITIES = {
    "hs": Names(
        "hs|hm0|hmo|hsig|hsign|swh|wvht|vhm0|vghs|vcar|wavehs|htsgw|wssh",
        f"({_SEA}|wave)?sig(n|nif|nificant)?(wave)?(height|hg?t)(ofcombinedwindwavesandswell)?|hauteursignificative"
        "|(annual|yearly|storm)max(imum)?(hs|hm0|swh)"
        "|signifi[ck]ante?(wellenh[öo]e?he|golfhoogte|b[øo]lgeh[øo][yj]de|v[åa]gh[öo]jd)"
        "|al(tura|tezza)(de(la)?ola|d[ae]?onda)?signif(ica(nte|tiva))?|有義波高|有效波高|유의파고|(hs|hm0)(cm|ft)$",
        unless=_OTHER_WAVE,
    ),
    "height": Names("h13|vavh|whth|vwh", "waveheight|wellenh[öo]e?he|golfhoogte", unless=_OTHER_WAVE),
    "tz": Names(
        "tz|tm02|tm2|t02|apd|mp2|vtm02|vtza|wavetz|averagewpd|wpmh",
        f"({_SEA}|mean)?zero(up|down)?cross(ing)?(wave)?period|{_SEA}meanperiod.*secondfrequencymoment",
        unless=_OTHER_WAVE,
    ),
    "tm01": Names("tm01|tm1|t01|mp1|waveta|wpfm", f"{_SEA}meanperiod.*firstfrequencymoment", unless=_OTHER_WAVE),
    "te": Names(
        "te|tmm1|tmm10|tm10|t0m1|vtm10|mwp",
        f"energyperiod|{_SEA}meanperiod.*inversefrequencymoment",
        unless=_OTHER_WAVE,
    ),
    "tp": Names(
        "tp|dpd|pp1d|vtpk|wavetp|rtp|tps|tpeak|tpic|dominantwpd|wppe|perpw",
        f"(peak|dominant)(wave)?per(iod|$)|periodpeak|wavepeakperiod|{_SEA}periodatvariancespectraldensitymaximum"
        "|p[eé]r[ií]od[eo](de|di)?picc?o?|(peak|piek|spitzen)periode",
        "rtpeak|tpsmoo|wppeak",
        _OTHER_WAVE,
    ),
    "period": Names("t|tm|tmean", "period", unless=_OTHER_WAVE),
    "1/tz": Names("f02|fm02|fz", "zero(up|down)?cross(ing)?(wave)?frequency", unless=_OTHER_WAVE),
    "1/tm01": Names("f01|fm01", unless=_OTHER_WAVE),
    "1/te": Names("f0m1|fm10", unless=_OTHER_WAVE),
    "1/tp": Names(
        "fp|fpeak|omegap|omega_p|ωp",
        f"(wave)?(peak|dominant)(wave|angular)?freq(uency)?|{_SEA}frequencyatvariancespectraldensitymaximum",
        "wp",
        _OTHER_WAVE,
    ),
    "direction": Names(
        "mwd|vmdr|thq|dirm|mdir|th1m|wvdir|dmed",
        f"(mean)?wave(mean)?(from|to)?dir(ection)?|meandir(ection)?|{_SEA}(mean)?(from|to)direction",
        f"(mean|mittlere)?{_WAY}({_DIRECTION})(mean|media|moyenne|m)?{_WAY}|dm|th0|maindirection|theta1d?|alpha1",
        _OTHER_DIRECTION + "|peak|maximum",
    ),
    "peak_direction": Names(
        "pdir|dirp|pkdir|vped|wavedp|wpdi|dirtp|dirpw|pwd|th1p",
        f"(wave)?(peak|dominant)(wave)?dir(ection)?|{_SEA}(from|to)directionatvariancespectraldensitymaximum",
        "dp|dpm",
        _OTHER_DIRECTION,
    ),
    # Directions that their makers define as nautical and coming-from.
    "from_direction": Names(whole="mwd|vmdr|vped|wavedp|wpdi|th1m|th1p|dirpw|meanwavedir|wavemeandirection|alpha1"),
    "angle": Names(whole="th|angle|azimuth|heading|bearing|winkel"),
    "wind_direction": Names("wdir|winddir", "wind(from|to)?dir(ection)?", "dd|wd|d10|dd10", unless="wave|sea|gust"),
    "spread": Names(whole="(directional)?spread(ing)?|sth1m|dspr|dsprdegr"),
    "a1": Names(whole="a1|wavea1value"),
    "b1": Names(whole="b1|waveb1value"),
    "r1": Names(whole="r1|wavespectrumr1"),
    "water_level": Names(
        "wl|swl|twl|ssh|zos|slev|watlev|wlv",
        "(still|total|observed)?(water|sea)level|seasurfaceheight(above[a-z]+)?|watersurfaceheight(above[a-z]+)?",
        "surfaceelevation|level|wasserstand|waterstand",
        _OTHER_LEVEL + "|tid[ea]|surge|residual|predict",
    ),
    "tide": Names(
        "tide|tidal",
        whole="(astronomical|predicted)?tid(e|al)(level|height|elevation)?|tidalseasurfaceheight[a-z]*",
        unless=_OTHER_LEVEL + "|non|surge|residual|storm|gauge",
    ),
    "surge": Names(
        "surge|residual|ntr", "nontidal(residual|elevation)[a-z]*", "stormsurge", _OTHER_LEVEL + "|and|plus"
    ),
    "elevation": Names(
        r"(elev\w*|eta|η|zeta|ζ|heave|surface|wl|ssh|water_level|sea_level|z|outz|z_?displacement|vertical)\d*",
        whole="elevation|eta|z|zeta|surfaceelevation|elev|surface|ssh|height|seasurfaceelevation|seasurfaceheight"
        "|seasurfaceheightabovemeansealevel",
    ),
    "distance_down": Names("range|distance|air_?gap|ullage"),
    "motion": Names(r"vel|velocity|speed|acc|accel\w*"),
    "wave_probe": Names(
        r"(wave|probe|gau?ge|wg|wp|wvp|whm|wire|sonde|pegel|incident|undisturbed)s?\d*|wave\d*(elev|cal)\w*",
        unless="dir|period|maker|paddle|board|force|load|moment|strain|press|temp|volt|"
        + _word(r"id|no|name|number|rel\w*|sig\w*|hs|max|mean"),
    ),
    "body_motion": Names(r"(ptfm)?(surge|sway|heave|roll|pitch|yaw)\d*|paddle|wave_?maker|piston|flap|stroke"),
    "gauge_name": Names(whole="(wave)?(gau?ge|probe|sensor|channel|instrument|device|wg)(id|name|no|nr|num|number)?"),
    "gauge_place": Names(whole="[xy](pos(ition)?)?|pos(ition)?|chainage|run|test|case"),
    "burst": Names(whole="bursts?(id|no|nr|num|number|index|count|counter)?|nbursts?"),
    "sample": Names(whole="(n|burst)?(samples?|scans?)(no|nr|num|number|index|count|counter|time)?"),
    "fraction": Names(
        r"frac\w*|subsec\w*|(centi|milli|micro|nano)s(ec(ond)?s?)?|[mun]secs?|hundredths|[ch]secs?", whole="ms|us|ns"
    ),
    "pressure": Names(r"(pres|press|prs|pression|presi[oó]n)\d*", "pressure|druck", "p"),
    "air_pressure": Names(r"atm\w*|baro\w*|air|slp"),
    "gauge_pressure": Names("psig|barg|relative", "seapres|gau?gepres|duetoseawater"),
    "absolute_pressure": Names("abs|absolute|psia|bara"),
    "sensor_depth": Names("depth|tiefe|profondeur|head|submergence"),
    "housekeeping": Names(
        r"flags?|qc|quality|status|index|count|counter|record|lat|latitude|lon|longitude|temp\w*|batt\w*",
        whole="x|y|outx|outy|north|west|east|sample|millis",
    ),
    "time": Names("time|timestamp|elapsed|epoch|posixt?|seconds|secs?|zeit|temps|tiempo|tid|tijd", whole="t"),
    "date": Names("time|date|datetime|timestamp", whole="times|timeindex|juld|datenum|mjd|jd"),
    "sample_rate": Names(whole="sampl(e|ing)(rate|frequency)|fs|xyzsamplerate"),
    "sample_interval": Names(whole="dt|sampl(e|ing)interval|wfincrement"),
    "frequency": Names(
        whole=r"(wave|angular|center|centre|bin)?(f|fr[eé][qck][^\W_]*|frecuencia|omega|ω|w|hz)(hz|rads)?",
    ),
    "angular": Names("omega|ω|angular|rad_s", whole="wp?"),
    "density": Names(
        phrases="dens|spec|dichte|energy",
        whole="(s|e|f|sf|ef|szz|czz|c11|psd|efth|vadens)([cm]?m2.*)?",
        unless=_STATISTIC,
    ),
    "action": Names("action|acdens", "actiondensity|waveaction|wirkungsdichte"),
    "parameter": Names(whole="(param(eter)?|variable|var|quantity|grootheid|measurand)(name|code|id|omschrijving)?"),
    "value": Names(whole="(numerieke|meet|mess|measured|observed)?(values?|val|meting|waarde|wert|valeur|valor|verdi)"),
    "unit": Names(whole="(units?(ofmeasure(ment)?)?|uom|einheit|eenheid|unit[ée]|unidad)(code|name)?"),
    "occurrences": Names(
        "counts?|occurr?ences?|n|nobs|number|observations|probabilit(y|ies)|probs?|p|percent(ages?)?|pct|ppt|permille"
        "|hours?_per_year|hours|frequenc(y|ies)|freq|weights?|weighting|shares?|fractions?|pdf|jpd|h[äa]ufigkeit|anzahl",
        unless="cum|exceed",
    ),
    "flag": Names(FLAG_WORDS, whole="qcflags?", unless="secondary|tests|comment"),
    "status": Names(
        "status|valid|validity|q",
        whole=f"(wave|data)?(status(waarde)?|error(code)?)|(is)?({SAYS_GOOD}|{SAYS_BAD}|spike)(data)?",
        unless="time|date",
    ),
    "site": Names(
        whole="(wave|wmo|mess|meet|obs|output|model|ndbc|cdip|deployment)?(grid(?=id|no|index)|cell(?=id|no|index)|site|station|stn|sta|location|loc|buoy|point|gridpoint|node|platform|mooring|spotter|wmo|estaci[oó]n"
        "|stasjon|stazione|esta[cç][aã]o|boya|boje|boei|bou[ée]e|standort|ort|lieu|punto|locatie|messstelle"
        "|lokasjon|meetpunt|callsign|post[eo]|harbou?r|place|站点|站位|地点|станция)"
        "s?(id|identifi(er|catie)|name|navn|code|no|nr|nbr|num|number|index|label|ref)?",
    ),
    "part": Names(r"sea|windsea|ww|swell\d*|part(ition)?_?\d+", _SYSTEMS, unless="total|combined|surface|state"),
    "partition": Names(
        whole="(spectral|wave|swell|seastate|n|num|i)?(part|partition|ptn|system|component|train|mode(?=s))s?"
        "(id|no|nr|num|number|index|name)?"
    ),
    "layer": Names(whole="expver|depth|deph|lev|level|height|z|zlev|surface"),
    "depth": Names(whole="dpt|metawaterdepth|waterdepth|depth"),
    "latitude": Names(whole="lat|latitude|navlat|metadeploylatitude"),
    "longitude": Names(whole="lon|long|longitude|lng|navlon|metadeploylongitude"),
    "x": Names(whole="x|easting|east|xx|xp|xgrid|projectionxcoordinate|lon|long|longitude"),
    "y": Names(whole="y|northing|north|yy|yp|ygrid|projectionycoordinate|lat|latitude"),
}


def words_of(name: str) -> str:
    """A name's words in lower case, joined by `_`. `MaxWaveHeight` has three."""
    return key_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"(?i)tm_?[-−]1", "tmm1", name[:200])))


@lru_cache(maxsize=1 << 14)
def fit(name: str, quantity: str) -> int:
    """`OWN`, `OWN_WITH_UNIT` for a name such as `hs_cm`, `HELD` where the name holds the quantity's, or 0."""
    names, key = QUANTITIES[quantity], words_of(name)
    own, joined = "|".join(filter(None, names[:3])), key.replace("_", "")
    if re.fullmatch(own, joined):
        return OWN
    if re.fullmatch(own, without_unit(key).replace("_", "")):
        return OWN_WITH_UNIT
    is_held = (names.words and re.search(_word(names.words), key)) or (
        names.phrases and re.search(names.phrases, joined)
    )
    return HELD if is_held and not (names.unless and re.search(names.unless, key)) else 0


def limit_in(name: str) -> tuple[Limit | None, str]:
    """Which limit of its classes a column such as `hs_min` holds, and the rest of its name."""
    for limit, pattern in _LIMIT_WORDS.items():
        if pattern.search(words := words_of(name)):
            return limit, pattern.sub("", words)
    return None, name


def is_named(name: str, *quantities: str) -> bool:
    return any(fit(name, quantity) for quantity in quantities)


def names_a_part(name: str) -> bool:
    """Such as `sea_surface_wind_wave_significant_height`, but not "combined wind waves and swell"."""
    words = words_of(name)
    return bool(re.search(_SYSTEMS, words.replace("_", ""))) and not re.search(_word("total|combined|and|plus"), words)


def best_named(items: Iterable[tuple[ItemT, Sequence[str]]], quantity: str) -> list[ItemT]:
    """Of items that each have some names, those named most exactly for the quantity. The first name breaks a tie."""
    ranks = [(item, (max(fit(name, quantity) for name in names), fit(names[0], quantity))) for item, names in items]
    best = max((rank for _, rank in ranks), default=(0, 0))
    return [item for item, rank in ranks if rank == best > (0, 0)]


def named(variables: Iterable[Variable], quantity: str) -> list[Variable]:
    return best_named(((variable, variable.names) for variable in variables), quantity)


def first_named(variables: Iterable[Variable], quantity: str) -> Variable | None:
    """The variable with the most telling of the quantity's whole names, with or without a unit."""
    stems = [
        (variable, without_unit(words_of(name)).replace("_", ""))
        for variable in variables
        for name in variable.names[:2]
    ]
    whole = QUANTITIES[quantity].whole
    patterns = [whole] if "(" in whole else whole.split("|")
    return next((variable for pattern in patterns for variable, stem in stems if re.fullmatch(pattern, stem)), None)
