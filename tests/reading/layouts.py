"""Made-up numbers in the layouts of the offices, banks and programs that people get data from.

Each entry has the file's content, the options that select A, and the dates of A.
"""

import calendar

import pandas as pd

from tests.reading.files import MONTHS, QUARTERS, YEARS, numbers

A, B, C = numbers(0), numbers(1), numbers(2)
DAYS = pd.bdate_range("2021-03-01", periods=36)
NAMES = calendar.month_abbr[1:]
GERMAN = ["Januar", "Februar", "März", "April", "Mai", "Juni", *NAMES[6:9], "Okt.", "Nov.", "Dez."]


def lines(*parts):
    return "".join(
        f"{line}\n" for part in parts for line in ([part] if isinstance(part, str) else part)
    )


def rows(form, dates, *columns):
    return [form.format(*cells) for cells in zip(dates, *columns, strict=True)]


def each(form, dates, **series):
    """A long panel, one series after another."""
    return [
        form.format(date, value, key=key)
        for key, values in series.items()
        for date, value in zip(dates, values, strict=True)
    ]


def joined(cells, form="{}", mark=","):
    return mark.join(map(form.format, cells))


def by_year(form, cell="{}", mark=",", values=A):
    return [form.format(2010 + i, joined(values[12 * i :][:12], cell, mark)) for i in range(3)]


def german(values):
    return [str(value).replace(".", ",") for value in values]


ISO_MONTHS = MONTHS.strftime("%Y-%m-01")
LAYOUTS = {
    "Eurostat TSV": (
        lines(
            "freq,unit,geo\\TIME_PERIOD\t" + joined(["2009-12", *MONTHS], "{} ", "\t"),
            "M,I15,AT\t: \t" + joined(B, "{} ", "\t"),
            "M,I15,BE\t: c\t" + joined(A, "{} bep", "\t"),
            "M,PCH,BE\t: @C\t" + joined(C, "{} ", "\t"),
        ),
        "--where geo=BE --where unit=I15",
        MONTHS,
    ),
    "Eurostat TSV, newest first": (
        lines(
            "unit,geo\\time\t" + joined(MONTHS.strftime("%YM%m")[::-1], "{} ", "\t"),
            "I15,BE\t" + joined(A[::-1], "{} ", "\t"),
            "I15,DE\t" + joined(B, "{} e", "\t"),
        ),
        "--where geo=BE",
        MONTHS,
    ),
    "Eurostat SDMX-CSV": (
        lines(
            "DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS",
            each(
                "ESTAT:X(1.0),15/01/24 23:00:00,Q,CLV,{key},{},{},p,",
                QUARTERS.strftime("%Y-Q%q"),
                AT=B,
                NA=A,
            ),
        ),
        "--where geo=NA",
        QUARTERS,
    ),
    "Eurostat sheet": (
        lines(
            "Data extracted on 01/02/2024 10:11:12 from [ESTAT]",
            "Dataset: ,Output [demo]",
            "Last updated: ,30/01/2024 23:00",
            "",
            "Time frequency,,Annual",
            "",
            "TIME," + joined(YEARS, "{},"),
            "GEO (Labels)," + "," * 71,
            "Belgium," + joined(A, "{},p"),
            "Czechia," + joined(B, "{},"),
            "",
            "Special value",
            ":,not available",
        ),
        "--where 'GEO (Labels)=Belgium'",
        YEARS,
    ),
    "SDMX with codes and labels": (
        lines(
            "STRUCTURE,REF_AREA: Area,TIME_PERIOD: Time,OBS_VALUE: Value,UNIT_MULT: Multiplier",
            each("dataflow,{key}: Land,{},{},6: Millions", MONTHS, AT=B, BE=A),
        ),
        "--where REF_AREA=BE",
        MONTHS,
    ),
    "OECD, unsorted": (
        lines(
            "STRUCTURE,ACTION,REF_AREA,Reference area,FREQ,TIME_PERIOD,Time period,OBS_VALUE,"
            "Observation value,OBS_STATUS,UNIT_MULT,Unit multiplier,DECIMALS,BASE_PER",
            sorted(
                each(
                    'DATAFLOW,I,{key},"Land, {key}",M,{},,{},,A,0,Units,2,2015',
                    MONTHS,
                    AUS=A,
                    CAN=B,
                )
                + each("DATAFLOW,I,{key},x,A,{},,{},,A,0,Units,2,2015", YEARS, AUS=C),
                key=lambda line: line[::-1],
            ),
        ),
        "--where REF_AREA=AUS",
        MONTHS,
    ),
    "OECD.Stat": (
        lines(
            '"LOCATION","Country","TIME","Time","PowerCode Code","Reference Period Code","Value",'
            '"Flag Codes"',
            each(
                '"{key}","Land","{0}","Q{0.quarter}-{0.year}","6","2015",{1},',
                QUARTERS,
                AUS=A,
                CAN=B,
            ),
        ),
        "--where LOCATION=AUS",
        QUARTERS,
    ),
    "IMF, all frequencies across": (
        lines(
            "DATASET,SERIES_CODE,COUNTRY,FREQUENCY,2010,2010-Q1,2010-Q2,2011,"
            + joined(MONTHS.strftime("%Y-M%m")),
            "IMF:X,AAA.A,Aland,Annual,1.5,,,2.5" + "," * 36,
            "IMF:X,AAA.M,Aland,Monthly,,,,," + joined(A),
        ),
        "--where COUNTRY=Aland --where FREQUENCY=Monthly",
        MONTHS,
    ),
    "IMF World Economic Outlook": (
        lines(
            "WEO Country Code\tISO\tWEO Subject Code\tCountry\tSubject Notes\tScale\t"
            + joined([1984, *YEARS], mark="\t")
            + "\tEstimates Start After",
            (
                f"{code}\t{iso}\t{subject}\tLand\tIn 2015 prices, see notes\tBillions\tn/a\t"
                + joined(values, mark="\t")
                + "\t2019"
                for code, iso, subject, values in (
                    (512, "AAA", "NGDP", B),
                    (512, "AAA", "PCPI", A),
                    (914, "BBB", "PCPI", C),
                )
            ),
            "",
            "International Monetary Fund, World Economic Outlook Database, April 2024",
        ).encode("utf-16-le"),
        "--where ISO=AAA --where 'WEO Subject Code=PCPI'",
        YEARS,
    ),
    "Statistics Canada": (
        lines(
            '\ufeff"REF_DATE","GEO","DGUID","Products","UOM","UOM_ID","SCALAR_FACTOR","SCALAR_ID",'
            '"VECTOR","COORDINATE","VALUE","STATUS","SYMBOL","TERMINATED","DECIMALS"',
            sorted(
                f'"{date}","Canada","2016A01","{key}","2002=100","17","units","0","v{n}","2.{n}",'
                f'"{value}","","","","1"'
                for n, (key, values) in enumerate({"All-items": B, "Food, fresh": A}.items())
                for date, value in zip(MONTHS, values, strict=True)
            ),
        ),
        "--where 'Products=Food, fresh'",
        MONTHS,
    ),
    "Statistics Canada, as displayed": (
        lines(
            '"Prices, monthly 1 2"',
            '"Frequency: Monthly"',
            '"Table: 18-10-0000-01"',
            "",
            '"Geography","Canada"' + "," * 35,
            '"Products 3",' + joined(MONTHS.strftime("%B %Y"), '"{}"'),
            ',"2002=100"' + "," * 35,
            '"All-items",' + joined(B, '"{}"'),
            '"Food 4",' + joined(A, '"{}"'),
            "",
            "Footnotes:",
            '1,"A note, of 2004."',
            '2,"Another."',
        ),
        "--where 'Products 3=Food 4'",
        MONTHS,
    ),
    "BLS flat file": (
        lines(
            "series_id        \tyear\tperiod\t       value\tfootnote_codes",
            (
                f"{key}      \t{2010 + i // 13}\tM{i % 13 + 1:02}\t{value:12}\t"
                for key, values in {"CUUR0": B, "CUUR1": A}.items()
                for i, value in enumerate([*values[:12], 1, *values[12:24], 2, *values[24:], 3])
            ),
        ),
        "--where series_id=CUUR1",
        MONTHS,
    ),
    "BLS table": (
        lines(
            "Made-up index",
            "Original Data Value",
            "",
            "Series Id:,CUUR0",
            "Base Period:,1982-84=100",
            "Years:,2010 to 2013",
            "",
            f"Year,{joined(NAMES)},Annual,HALF1,HALF2",
            by_year("{},{},1.5,2.5,3.5"),
            "2013" + "," * 15,
        ),
        "",
        MONTHS,
    ),
    "BLS quarters": (
        lines(
            "Year,Qtr1,Qtr2,Qtr3,Qtr4,Annual",
            (f"{2000 + i},{joined(A[4 * i :][:4], '{}(P)')},7.5" for i in range(9)),
            "P : Preliminary",
        ),
        "",
        QUARTERS,
    ),
    "Our World in Data": (
        lines(
            "Entity,Code,Year,Output (2011 $),Population",
            rows("Africa,,{},{},7", YEARS, A),
            rows("Albania,ALB,{},{},8", YEARS, B),
            rows("World,OWID_WRL,{},{},9", YEARS, C),
        ),
        "--where Entity=Africa --column 'Output (2011 $)'",
        YEARS,
    ),
    "World Bank": (
        lines(
            '\ufeff"Data Source","World Development Indicators",',
            "",
            '"Last Updated Date","2024-01-15",',
            "",
            '"Country Name","Country Code","Indicator Name","Indicator Code",'
            + joined([*YEARS, 2021], '"{}"')
            + ",",
            '"Aruba","ABW","GDP (US$)","NY.GDP",' + '"",' * 37,
            '"Korea, Rep.","KOR","GDP (US$)","NY.GDP",' + joined(A, '"{}"') + ',"",',
            '"Zambia","ZMB","GDP (US$)","NY.GDP",' + joined(B, '"{}"') + ',"",',
        ),
        "--where 'Country Code=KOR'",
        YEARS,
    ),
    "World Bank DataBank": (
        lines(
            "Country Name,Country Code,Series Name,Series Code,"
            + joined([1984, *YEARS], "{0} [YR{0}]"),
            "Chad,TCD,Output,NY.1,..," + joined(A),
            "Chad,TCD,Prices,FP.1,..," + joined(B),
            "," * 40,
            "Data from database: World Development Indicators" + "," * 40,
            "Last Updated: 01/15/2024" + "," * 40,
        ),
        "--where 'Series Name=Output'",
        YEARS,
    ),
    "BEA": (
        lines(
            "Table 1.1.5. Made-up product",
            "[Billions of dollars]",
            "Line,," + joined(q.year for q in QUARTERS),
            "Line,," + joined(f"Q{q.quarter}" for q in QUARTERS),
            "1,  Product," + joined(B),
            "2,Goods," + joined(A),
            ",Addenda:",
            "3,Goods," + joined(C),
        ),
        "--where Line=2",
        QUARTERS,
    ),
    "one unlabelled row": (lines(joined(YEARS), joined(A)), "", YEARS),
    "names that R made": (lines('"",' + joined(YEARS, '"X{}"'), '"1",' + joined(A)), "", YEARS),
    "months down, years across": (
        lines(
            "Month,2010,2011,2012", (f"{name},{joined(A[i::12])}" for i, name in enumerate(NAMES))
        ),
        "",
        MONTHS,
    ),
    "NASA CSV": (
        lines(
            "Land-Ocean: Global Means",
            f"Year,{joined(NAMES)},J-D,D-N,DJF,MAM,JJA,SON",
            by_year("{},{},-.18,***,***,.1,.2,.3"),
            "2013" + ",***" * 18,
        ),
        "",
        MONTHS,
    ),
    "NASA text": (
        lines(
            "      MADE-UP Index in 0.01 degrees   base period: 1951-1980",
            "",
            "      Notes: 1950 DJF = Dec 1949 - Feb 1950 ;  ***** = missing",
            "",
            " " * 92 + "AnnMean",
            header := f"Year{joined(NAMES, '{:>7}', '')}    J-D D-N  Year",
            by_year("{0}{1}     12 ***  {0}", "{:7}", "")[:2],
            "",
            header,
            by_year("{0}{1}     12  13  {0}", "{:7}", "")[2:],
            header,
            "",
            "Divide by 100 to get degrees.",
            "Example      --      Table Value :      40",
        ),
        "",
        MONTHS,
    ),
    "NOAA index without a header": (
        lines(
            "  2009  2012",
            " 2009" + " -99.99" * 12,
            by_year(" {} {}", "{:6}", " "),
            "  -99.99",
            "  Made-up index",
            " using version 5",
        ),
        "",
        MONTHS,
    ),
    "NOAA gas CSV": (
        lines(
            ["# A long statement, of use and of 2 methods."] * 40,
            "year,month,decimal date,average,deseasonalized,ndays",
            (
                f"{m.year},{m.month},{m.year + (m.month - 0.5) / 12:.4f},{a},{b},-1"
                for m, a, b in zip(MONTHS, A, B, strict=True)
            ),
        ),
        "--column average",
        MONTHS,
    ),
    "NOAA gas text": (
        lines(
            ["# A long statement of use, and of methods since 1974."] * 70,
            "#  (-99.99 missing data;  -1 no data for #daily means in month)",
            "#",
            "#            decimal     average   interpolated    trend    #days",
            "#             date                             (season corr)",
            "2009  12    2009.958      -99.99      317.10      314.85     -1",
            (
                f"{m.year}  {m.month:2}    {m.year + (m.month - 0.5) / 12:.3f}      {a:6.2f}"
                f"      {b:6.2f}      {b:6.2f}     30"
                for m, a, b in zip(MONTHS, A, B, strict=True)
            ),
        ),
        "--column average",
        MONTHS,
    ),
    "NOAA climate at a glance": (
        lines(
            "Made-up Anomalies",
            "Units: Degrees Celsius",
            "Base Period: 1901-2000",
            "Missing: -999",
            "Date,Anomaly",
            "200912,-999",
            rows("{},{}", MONTHS.strftime("%Y%m"), A),
        ),
        "",
        MONTHS,
    ),
    "NOAA seasons": (
        lines(
            " SEAS  YR   TOTAL   ANOM",
            (
                f"  {'DJFMAMJJASONDJ'[m.month - 1 :][:3]} {m.year}  {a}  1.5"
                for m, a in zip(MONTHS, A, strict=True)
            ),
        ),
        "--column TOTAL",
        MONTHS,
    ),
    "ONS, many series": (
        lines(
            '"Title","Output: all","Output: goods"',
            '"CDID","ABCD","EFGH"',
            '"PreUnit","","£"',
            '"Unit","m","m"',
            '"Release Date","15-01-2024","15-01-2024"',
            '"Next release","15 February 2024","15 February 2024"',
            '"Important Notes","",""',
            rows('"{}","{}","{}"', YEARS, B, C),
            rows('"{}","{}","{}"', QUARTERS.strftime("%Y Q%q"), A, B),
            rows('"{}","","{}"', MONTHS.strftime("%Y %b").str.upper(), C),
        ),
        "--column ABCD",
        QUARTERS,
    ),
    "Kenneth French": (
        lines(
            "This file was created using the 202401 database.  It contains",
            "returns for 2 portfolios.",
            "",
            "Missing data are indicated by -99.99 or -999.",
            "",
            "",
            "  Average Value Weighted Returns -- Monthly",
            ",Agric,Food ",
            rows("{},{:8},{:8}", MONTHS.strftime("%Y%m"), B, C),
            "",
            "",
            "  Average Equal Weighted Returns -- Monthly",
            ",Agric,Food ",
            "200912,  1.00,  -999",
            rows("{},{:8},{:8}", MONTHS.strftime("%Y%m"), B, A),
            "",
            "  Annual",
            ",Agric,Food ",
            rows("  {},{:8},{:8}", YEARS, B, C),
            "",
            "Copyright 2024 Someone",
        ),
        "--column Food --block 2",
        MONTHS,
    ),
    "Kenneth French, text": (
        lines(
            "This file was created using the 202401 database.",
            "",
            "        Mkt-RF     SMB",
            rows("{}{:8.2f}{:8.2f}", MONTHS.strftime("%Y%m"), B, A),
            "",
            " Annual Factors: January-December",
            "        Mkt-RF     SMB",
            rows("  {}{:8.2f}{:8.2f}", YEARS, B, C),
        ),
        "--column SMB",
        MONTHS,
    ),
    "FRED with holidays": (
        lines(
            "observation_date,DGS10",
            rows(
                "{:%F},{}",
                pd.bdate_range("2021-03-01", periods=38),
                [*A[:5], "", *A[5:20], ".", *A[20:]],
            ),
        ),
        "",
        pd.bdate_range("2021-03-01", periods=38).delete([5, 21]).date,
    ),
    "FRED text": (
        lines(
            "Title:               Made-up product",
            "Series ID:           GDPX",
            "Date Range:          2010-01-01 to 2012-12-01",
            "Last Updated:        2024-01-25 7:56 AM CST",
            "Notes:               Code: A191RX",
            "",
            "DATE         VALUE",
            rows("{}  {:6.2f}", ISO_MONTHS, A),
        ),
        "",
        MONTHS,
    ),
    "FRED-QD": (
        lines(
            "sasdate,GDPC1,S&P 500",
            "factors,0,1",
            "transform,5,5",
            rows("{0.month}/1/{0.year},{1},{2}", QUARTERS.asfreq("M"), B, A),
            ",,",
        ),
        "--column 'S&P 500'",
        QUARTERS,
    ),
    "Federal Reserve Board": (
        lines(
            '"Series Description","Yield at 1 month","Yield at 1 year"',
            '"Unit:","Percent","Percent"',
            '"Multiplier:","1","1"',
            '"Currency:","NA","NA"',
            '"Unique Identifier: ","H15/M1","H15/Y1"',
            '"Time Period","RIF01_N.B","RIF12_N.B"',
            "2021-02-26,ND,ND",
            rows("{:%F},{},{}", DAYS, B, A),
        ),
        "--column RIF12_N.B",
        DAYS.date,
    ),
    "yfinance, two tickers": (
        lines(
            "Price,Close,Close,Volume,Volume",
            "Ticker,AAA,BBB,AAA,BBB",
            "Date,,,,",
            rows("{:%F} 00:00:00-05:00,{},{},100,200", DAYS, B, A),
        ),
        "--column 'Close BBB'",
        DAYS.date,
    ),
    "ECB portal": (
        lines(
            '"DATE","TIME PERIOD","Dollar/Euro (EXR.M.USD)"',
            rows('"{0:%F}","{0:%Y%b}","{1}"', MONTHS.to_timestamp(how="end"), A),
        ),
        "",
        MONTHS,
    ),
    "ECB warehouse": (
        lines(
            "Data Source in SDW: somewhere",
            ",EXR.M.USD.EUR",
            ',"Dollar, monthly"',
            "Collection:,Average (A)",
            "Period\\Unit:,[US dollar]",
            rows("{},{}", MONTHS.strftime("%Y%b")[::-1], A[::-1]),
        ),
        "--column EXR.M.USD.EUR",
        MONTHS,
    ),
    "Bundesbank, with weekends": (
        lines(
            '"";BBEX3.D.USD;BBEX3.D.USD_FLAGS',
            '"";Kurs / 1 EUR = ... USD;',
            "Dezimalstellen;4;",
            "Einheit;USD;",
            "Stand vom;15.01.2024 15:58:12 Uhr;",
            (
                f"{day:%F};{german(A)[DAYS.get_loc(day)]};"
                if day in DAYS
                else f"{day:%F};.;Kein Wert"
                for day in pd.date_range(DAYS[0], DAYS[-1])
            ),
            '"";Bemerkung: seit 1999;',
        ).encode("cp1252"),
        "",
        DAYS.date,
    ),
    "Destatis": (
        lines(
            "Tabelle: 61111-0002",
            "Preisindex: Monate;;;",
            ";;Preisindex;Veränderung",
            ";;2020=100;in (%)",
            (
                f"{m.year};{GERMAN[m.month - 1]};{a};+0,5"
                for m, a in zip(MONTHS, german(A), strict=True)
            ),
            "2013;Januar;...;...",
            "__________",
            "Stand: 15.01.2024 / 10:11:12",
        ),
        "--column Preisindex",
        MONTHS,
    ),
    "Shiller": (
        lines(
            "Made-up Market Data,,,,,",
            ",S&P,,,Real,",
            ",Comp.,Dividend,Date,Total,Real",
            "Date,P,D,Fraction,Price,Price",
            (
                f"{float(m.strftime('%Y.%m'))},{b},{c},{m.year + (m.month - 0.5) / 12:.2f},{c},{a}"
                for m, a, b, c in zip(MONTHS, A, B, C, strict=True)
            ),
            ",Dec price is the close of the 5th,,,,",
        ),
        "--column 6",
        MONTHS,
    ),
    "RBA": (
        lines(
            "G1 MADE-UP PRICES,,",
            "Title,Price index,Inflation",
            "Description,All groups,Year-ended",
            "Frequency,Quarterly,Quarterly",
            "Units,Index,Per cent",
            ",,",
            "Source,ABS,ABS",
            "Publication date,31-Jan-2024,31-Jan-2024",
            "Series ID,GCPIAG,GCPIAGYP",
            rows("{:%d/%m/%Y},{},{}", QUARTERS.to_timestamp(how="end"), A, B),
        ),
        "--column 'Price index'",
        QUARTERS,
    ),
    "ABS": (
        lines(
            ",Index ;  Sydney ;,Index ;  Perth ;",
            "Unit,Index Numbers,Index Numbers",
            "Frequency,Quarter,Quarter",
            "Collection Month,3,3",
            "Series Start,Mar-2000,Mar-2000",
            "Series End,Dec-2008,Dec-2008",
            "No. Obs,36,36",
            "Series ID,A2325806K,A2325811C",
            rows("{},{},{}", QUARTERS.strftime("%b-%Y"), B, A),
        ),
        "--column A2325811C",
        QUARTERS,
    ),
    "EIA": (
        lines(
            "MSN,YYYYMM,Value,Column_Order,Description",
            each("{key},{},{},1,Oil", MONTHS.strftime("%Y%m"), PAPR=A, PAIM=B),
            ["PAPR,201013,5.5,1,Oil", "PAPR,201113,6.5,1,Oil", "PAPR,200912,Not Available,1,Oil"],
        ),
        "--where MSN=PAPR --column Value",
        MONTHS,
    ),
    "Stata's panel": (
        lines("id,qdate,y", each("{key},{},{}", QUARTERS.strftime("%Yq%q"), **{"1": B, "2": A})),
        "--where id=2",
        QUARTERS,
    ),
    "R's print of a ts": (
        lines("    " + joined(NAMES, "{:>7}", ""), by_year("{}{}", "{:7.2f}", "")),
        "",
        MONTHS,
    ),
    "pandas without names": (lines(",0", rows("{},{}", ISO_MONTHS, A)), "", MONTHS),
    "maturities as names": (
        lines(",1,5,10", rows("{},{},{},{}", ISO_MONTHS, B, C, A)),
        "--column 10",
        MONTHS,
    ),
    "a year beside its first month": (
        lines(
            "Period,Index",
            rows("{},{}", [m.strftime("%b" if m.month > 1 else "%Y %b") for m in MONTHS], A),
        ),
        "",
        MONTHS,
    ),
    "a year on a row of its own": (
        lines(
            "Period,Index",
            (
                f"{q.year},\n" * (q.quarter == 1) + f"Q{q.quarter},{a}"
                for q, a in zip(QUARTERS, A, strict=True)
            ),
        ),
        "",
        QUARTERS,
    ),
    "a year once, and numbered months": (
        lines(
            "Year,Month,Index",
            (
                f"{m.year if m.month == 1 else ''},{m.month},{a}"
                for m, a in zip(MONTHS, A, strict=True)
            ),
        ),
        "",
        MONTHS,
    ),
    "a country written once": (
        lines(
            "Country,Year,Output",
            rows("{},{},{}", ["Aland", *[""] * 35], YEARS, B),
            rows("{},{},{}", ["Bland", *[""] * 35], YEARS, A),
        ),
        "--where Country=Bland",
        YEARS,
    ),
    "fiscal years by month": (
        lines(
            f"Year,{joined(NAMES[6:] + NAMES[:6])},Total",
            (f"{2010 + i}-{11 + i},{joined(A[12 * i :][:12])},9" for i in range(3)),
        ),
        "",
        MONTHS + 6,
    ),
    "fiscal years down": (
        lines("Year,Month,Receipts", rows("{},{},{}", MONTHS.year, (MONTHS + 6).strftime("%B"), A)),
        "",
        MONTHS + 6,
    ),
    "tables side by side": (
        lines(
            "Date,Oil,,Date,Gas",
            rows(
                "{},{},,{},{}",
                [*ISO_MONTHS, "2013-01-01"],
                [*B, 5],
                [*(MONTHS + 30).strftime("%Y-%m-01"), ""],
                [*A, ""],
            ),
        ),
        "--column Gas",
        MONTHS + 30,
    ),
    "provisional dates": (
        lines(
            "Year,Output",
            rows("{},{}", [*YEARS[:-3], "2018 (r)", "2019p", "2020*"], A),
            "* forecast",
        ),
        "",
        YEARS,
    ),
    "ISO weeks": (
        lines(
            "TIME_PERIOD,OBS_VALUE",
            rows("{:%G-W%V},{}", weeks := pd.date_range("2020-09-07", periods=36, freq="7D"), A),
        ),
        "",
        weeks.date,
    ),
    "Unix times": (
        lines(
            "timestamp,close", rows("{},{}", [int(day.timestamp()) for day in DAYS[::-1]], A[::-1])
        ),
        "",
        DAYS.date,
    ),
    "a date and a time": (
        lines(
            "Date,Time,Load",
            rows(
                "{0:%F},{0:%H:%M},{1}",
                hours := pd.date_range("2020-01-01", periods=36, freq="h"),
                A,
            ),
        ),
        "",
        hours,
    ),
    "summer time": (
        lines(
            "time,load",
            rows(
                "{},{}",
                (
                    hours := pd.date_range("2020-10-24 12:00", periods=36, freq="h", tz="UTC")
                ).tz_convert("Europe/Berlin"),
                A,
            ),
        ),
        "",
        hours.tz_localize(None),
    ),
    "quarterly values on monthly rows": (
        lines(
            "date,gdp",
            (
                f"{q.asfreq('M') - 2},\n{q.asfreq('M') - 1},\n{q.asfreq('M')},{a}"
                for q, a in zip(QUARTERS, A, strict=True)
            ),
        ),
        "",
        QUARTERS,
    ),
    "a year and a quarter as floats": (
        lines("year,quarter,gdp", rows("{0.year}.0,{0.quarter}.0,{1}", QUARTERS, A)),
        "",
        QUARTERS,
    ),
    "FAO, with a flag after each year": (
        lines("Area," + joined(YEARS, "Y{0},Y{0}F"), "Chad," + joined(A, "{},E")),
        "",
        YEARS,
    ),
    "Berkeley Earth": (
        lines(
            "% Year, Month,  Anomaly, Unc.", rows("  {0.year} {0.month:2} {1} {2}", MONTHS, A, B)
        ),
        "--column Anomaly",
        MONTHS,
    ),
    "Met Office": (
        lines(
            "   yyyy  mm   tmax",
            "              degC",
            rows(
                "   {0.year}  {0.month:2} {1:6.2f}{2}",
                MONTHS,
                A,
                [""] * 34 + ["*", "  Provisional"],
            ),
        ),
        "",
        MONTHS,
    ),
    "two tables with years across": (
        lines(
            "Real",
            "geo," + joined(YEARS),
            "A," + joined(B),
            "",
            "Nominal",
            "geo," + joined(YEARS),
            "A," + joined(A),
        ),
        "--block 2",
        YEARS,
    ),
}
