Attribute VB_Name = "WeibullEvidence"
' Weibull Evidence 0.3.0, generated from the weibull-evidence package. MIT licence.
Option Explicit

' A failure is a real error, never text: Excel ranks text above every number.
Private Function CallPython(FunctionName As String, Arguments As Variant) As Variant
    On Error GoTo Failed
    CallPython = XLPy.CallUDF("weibull_evidence.addin.classic.functions", _
        FunctionName, Arguments, ActiveWorkbook, Application.Caller)
    Exit Function
Failed:
    Debug.Print FunctionName & ": " & Err.Description
    CallPython = CVErr(xlErrValue)
End Function

Private Sub Describe(FunctionName As String, Help As String, Optional ArgumentHelp As Variant)
    On Error Resume Next ' A function works without its help.
    Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & FunctionName, _
        Description:=Help, Category:="Weibull Evidence", ArgumentDescriptions:=ArgumentHelp
End Sub

Public Function BETWEEN_CONFIDENCE(Optional sample, Optional lower, Optional upper, Optional reliability, Optional distribution)
    BETWEEN_CONFIDENCE = CallPython("BETWEEN_CONFIDENCE", Array(sample, lower, upper, reliability, distribution))
End Function

Public Function BETWEEN_RELIABILITY(Optional sample, Optional lower, Optional upper, Optional confidence, Optional distribution)
    BETWEEN_RELIABILITY = CallPython("BETWEEN_RELIABILITY", Array(sample, lower, upper, confidence, distribution))
End Function

Public Function BLIFE_BOUND(Optional fraction, Optional confidence, Optional slope, Optional theta, Optional n)
    BLIFE_BOUND = CallPython("BLIFE_BOUND", Array(fraction, confidence, slope, theta, n))
End Function

Public Function BLIFE_COMPARE(Optional blife1, Optional blife2, Optional slope, Optional n1, Optional n2)
    BLIFE_COMPARE = CallPython("BLIFE_COMPARE", Array(blife1, blife2, slope, n1, n2))
End Function

Public Function BLIFE_COMPARE_NONPAR(Optional blife1, Optional blife2, Optional slope, Optional n1, Optional n2, Optional fraction)
    BLIFE_COMPARE_NONPAR = CallPython("BLIFE_COMPARE_NONPAR", Array(blife1, blife2, slope, n1, n2, fraction))
End Function

Public Function BLIFE_CONFIDENCE(Optional target, Optional blife, Optional slope, Optional n)
    BLIFE_CONFIDENCE = CallPython("BLIFE_CONFIDENCE", Array(target, blife, slope, n))
End Function

Public Function BLIFE_EVIDENCE(Optional goal, Optional blife, Optional slope, Optional n, Optional fraction)
    BLIFE_EVIDENCE = CallPython("BLIFE_EVIDENCE", Array(goal, blife, slope, n, fraction))
End Function

Public Function CAPABILITY_TABLE(Optional sample, Optional lower, Optional upper, Optional confidence, Optional distribution, Optional reliability)
    CAPABILITY_TABLE = CallPython("CAPABILITY_TABLE", Array(sample, lower, upper, confidence, distribution, reliability))
End Function

Public Function COMPLIANCE_REPORT(Optional sample, Optional limit, Optional reliability, Optional side, Optional required_confidence, Optional slope, Optional distribution)
    COMPLIANCE_REPORT = CallPython("COMPLIANCE_REPORT", Array(sample, limit, reliability, side, required_confidence, slope, distribution))
End Function

Public Function CONFIDENCE_TO_EVIDENCE(Optional confidence)
    CONFIDENCE_TO_EVIDENCE = CallPython("CONFIDENCE_TO_EVIDENCE", Array(confidence))
End Function

Public Function DIMENSION_TABLE(Optional table, Optional reliability, Optional confidence, Optional distribution, Optional first_cell, Optional future_lots)
    DIMENSION_TABLE = CallPython("DIMENSION_TABLE", Array(table, reliability, confidence, distribution, first_cell, future_lots))
End Function

Public Function DISTRIBUTION_FIT(Optional sample)
    DISTRIBUTION_FIT = CallPython("DISTRIBUTION_FIT", Array(sample))
End Function

Public Function ENTROPY_CONFIDENCE(Optional total_entropy, Optional failures)
    ENTROPY_CONFIDENCE = CallPython("ENTROPY_CONFIDENCE", Array(total_entropy, failures))
End Function

Public Function ENTROPY_EVIDENCE(Optional goal_entropy, Optional test_entropy, Optional n)
    ENTROPY_EVIDENCE = CallPython("ENTROPY_EVIDENCE", Array(goal_entropy, test_entropy, n))
End Function

Public Function EVIDENCE_TO_CONFIDENCE(Optional evidence)
    EVIDENCE_TO_CONFIDENCE = CallPython("EVIDENCE_TO_CONFIDENCE", Array(evidence))
End Function

Public Function EXACT_BLIFE_COMPARE(Optional first, Optional second, Optional fraction, Optional ratio)
    EXACT_BLIFE_COMPARE = CallPython("EXACT_BLIFE_COMPARE", Array(first, second, fraction, ratio))
End Function

Public Function EXACT_CONFIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional slope, Optional distribution)
    EXACT_CONFIDENCE = CallPython("EXACT_CONFIDENCE", Array(sample, limit, reliability, side, slope, distribution))
End Function

Public Function EXACT_EVIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional slope, Optional distribution)
    EXACT_EVIDENCE = CallPython("EXACT_EVIDENCE", Array(sample, limit, reliability, side, slope, distribution))
End Function

Public Function EXACT_GOAL_CONFIDENCE(Optional sample, Optional goal_slope, Optional goal_theta)
    EXACT_GOAL_CONFIDENCE = CallPython("EXACT_GOAL_CONFIDENCE", Array(sample, goal_slope, goal_theta))
End Function

Public Function EXACT_LIFE_COMPARE(Optional first, Optional second)
    EXACT_LIFE_COMPARE = CallPython("EXACT_LIFE_COMPARE", Array(first, second))
End Function

Public Function EXACT_LIMIT(Optional sample, Optional reliability, Optional confidence, Optional side, Optional slope, Optional distribution)
    EXACT_LIMIT = CallPython("EXACT_LIMIT", Array(sample, reliability, confidence, side, slope, distribution))
End Function

Public Function EXACT_RELIABILITY(Optional sample, Optional limit, Optional confidence, Optional side, Optional slope, Optional distribution)
    EXACT_RELIABILITY = CallPython("EXACT_RELIABILITY", Array(sample, limit, confidence, side, slope, distribution))
End Function

Public Function EXACT_RELIABILITY_AT_EVIDENCE(Optional sample, Optional limit, Optional evidence, Optional side, Optional slope, Optional distribution)
    EXACT_RELIABILITY_AT_EVIDENCE = CallPython("EXACT_RELIABILITY_AT_EVIDENCE", Array(sample, limit, evidence, side, slope, distribution))
End Function

Public Function EXACT_SALES_CONFIDENCE(Optional recent, Optional baseline, Optional periods, Optional dispersion)
    EXACT_SALES_CONFIDENCE = CallPython("EXACT_SALES_CONFIDENCE", Array(recent, baseline, periods, dispersion))
End Function

Public Function EXACT_SLOPE_BOUND(Optional sample, Optional confidence, Optional side)
    EXACT_SLOPE_BOUND = CallPython("EXACT_SLOPE_BOUND", Array(sample, confidence, side))
End Function

Public Function EXACT_SLOPE_COMPARE(Optional first, Optional second)
    EXACT_SLOPE_COMPARE = CallPython("EXACT_SLOPE_COMPARE", Array(first, second))
End Function

Public Function EXACT_SLOPE_CONFIDENCE(Optional sample, Optional standard)
    EXACT_SLOPE_CONFIDENCE = CallPython("EXACT_SLOPE_CONFIDENCE", Array(sample, standard))
End Function

Public Function EXTRA_LOTS(Optional sample, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional distribution, Optional chance)
    EXTRA_LOTS = CallPython("EXTRA_LOTS", Array(sample, lower, upper, reliability, confidence, distribution, chance))
End Function

Public Function EXTRA_UNITS(Optional sample, Optional limit, Optional reliability, Optional confidence, Optional side, Optional chance, Optional slope, Optional distribution)
    EXTRA_UNITS = CallPython("EXTRA_UNITS", Array(sample, limit, reliability, confidence, side, chance, slope, distribution))
End Function

Public Function GOAL_CONFIDENCE(Optional sample, Optional goal_slope, Optional goal_theta)
    GOAL_CONFIDENCE = CallPython("GOAL_CONFIDENCE", Array(sample, goal_slope, goal_theta))
End Function

Public Function GROUP_TABLE(Optional sample, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional distribution)
    GROUP_TABLE = CallPython("GROUP_TABLE", Array(sample, lower, upper, reliability, confidence, distribution))
End Function

Public Function K_FACTOR(Optional n, Optional reliability, Optional confidence, Optional sides)
    K_FACTOR = CallPython("K_FACTOR", Array(n, reliability, confidence, sides))
End Function

Public Function LIFE_MODES(Optional sample, Optional confidence, Optional distribution)
    LIFE_MODES = CallPython("LIFE_MODES", Array(sample, confidence, distribution))
End Function

Public Function LIFE_TABLE(Optional sample, Optional confidence, Optional distribution, Optional x, Optional first_cell)
    LIFE_TABLE = CallPython("LIFE_TABLE", Array(sample, confidence, distribution, x, first_cell))
End Function

Public Function LOGPAR_CONFIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional slope)
    LOGPAR_CONFIDENCE = CallPython("LOGPAR_CONFIDENCE", Array(sample, limit, reliability, side, slope))
End Function

Public Function LOGPAR_EVIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional slope)
    LOGPAR_EVIDENCE = CallPython("LOGPAR_EVIDENCE", Array(sample, limit, reliability, side, slope))
End Function

Public Function LOGPAR_LIMIT(Optional sample, Optional reliability, Optional confidence, Optional side, Optional slope)
    LOGPAR_LIMIT = CallPython("LOGPAR_LIMIT", Array(sample, reliability, confidence, side, slope))
End Function

Public Function LOGPAR_RELIABILITY(Optional sample, Optional limit, Optional confidence, Optional side, Optional slope)
    LOGPAR_RELIABILITY = CallPython("LOGPAR_RELIABILITY", Array(sample, limit, confidence, side, slope))
End Function

Public Function LOGPAR_RELIABILITY_AT_EVIDENCE(Optional sample, Optional limit, Optional evidence, Optional side, Optional slope)
    LOGPAR_RELIABILITY_AT_EVIDENCE = CallPython("LOGPAR_RELIABILITY_AT_EVIDENCE", Array(sample, limit, evidence, side, slope))
End Function

Public Function LOTS_CONFIDENCE(Optional sample, Optional lower, Optional upper, Optional reliability, Optional distribution)
    LOTS_CONFIDENCE = CallPython("LOTS_CONFIDENCE", Array(sample, lower, upper, reliability, distribution))
End Function

Public Function LOTS_LIMIT(Optional sample, Optional reliability, Optional confidence, Optional side, Optional distribution)
    LOTS_LIMIT = CallPython("LOTS_LIMIT", Array(sample, reliability, confidence, side, distribution))
End Function

Public Function MEDIAN_RANK(Optional order, Optional n)
    MEDIAN_RANK = CallPython("MEDIAN_RANK", Array(order, n))
End Function

Public Function MOMENT_CONFIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional skewness)
    MOMENT_CONFIDENCE = CallPython("MOMENT_CONFIDENCE", Array(sample, limit, reliability, side, skewness))
End Function

Public Function MOMENT_EVIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional skewness)
    MOMENT_EVIDENCE = CallPython("MOMENT_EVIDENCE", Array(sample, limit, reliability, side, skewness))
End Function

Public Function MOMENT_LIMIT(Optional sample, Optional reliability, Optional confidence, Optional side, Optional skewness)
    MOMENT_LIMIT = CallPython("MOMENT_LIMIT", Array(sample, reliability, confidence, side, skewness))
End Function

Public Function MOMENT_RELIABILITY(Optional sample, Optional limit, Optional confidence, Optional side, Optional skewness)
    MOMENT_RELIABILITY = CallPython("MOMENT_RELIABILITY", Array(sample, limit, confidence, side, skewness))
End Function

Public Function MOMENT_RELIABILITY_AT_EVIDENCE(Optional sample, Optional limit, Optional evidence, Optional side, Optional skewness)
    MOMENT_RELIABILITY_AT_EVIDENCE = CallPython("MOMENT_RELIABILITY_AT_EVIDENCE", Array(sample, limit, evidence, side, skewness))
End Function

Public Function MTBF_LIMIT(Optional hours, Optional failures, Optional confidence)
    MTBF_LIMIT = CallPython("MTBF_LIMIT", Array(hours, failures, confidence))
End Function

Public Function NONPAR_CONFIDENCE(Optional sample, Optional limit, Optional reliability, Optional side, Optional slope)
    NONPAR_CONFIDENCE = CallPython("NONPAR_CONFIDENCE", Array(sample, limit, reliability, side, slope))
End Function

Public Function OPTIMAL_RELIABILITY(Optional units, Optional test_cost, Optional failure_cost, Optional p_noncompliant, Optional p_compliant, Optional power, Optional slope, Optional ratio)
    OPTIMAL_RELIABILITY = CallPython("OPTIMAL_RELIABILITY", Array(units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio))
End Function

Public Function OPTIMAL_SAMPLE_SIZE(Optional units, Optional test_cost, Optional failure_cost, Optional p_noncompliant, Optional p_compliant, Optional power, Optional slope, Optional ratio)
    OPTIMAL_SAMPLE_SIZE = CallPython("OPTIMAL_SAMPLE_SIZE", Array(units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio))
End Function

Public Function PASS_CHANCE(Optional n, Optional mean, Optional deviation, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional distribution)
    PASS_CHANCE = CallPython("PASS_CHANCE", Array(n, mean, deviation, lower, upper, reliability, confidence, distribution))
End Function

Public Function PASS_CURVE(Optional n, Optional mean, Optional deviation, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional distribution)
    PASS_CURVE = CallPython("PASS_CURVE", Array(n, mean, deviation, lower, upper, reliability, confidence, distribution))
End Function

Public Function REQUIRED_EVIDENCE(Optional gain, Optional loss, Optional ratio)
    REQUIRED_EVIDENCE = CallPython("REQUIRED_EVIDENCE", Array(gain, loss, ratio))
End Function

Public Function REQUIRED_RELIABILITY(Optional units)
    REQUIRED_RELIABILITY = CallPython("REQUIRED_RELIABILITY", Array(units))
End Function

Public Function RUN_PLOT(Optional sample)
    RUN_PLOT = CallPython("RUN_PLOT", Array(sample))
End Function

Public Function SALES_ALARM(Optional before, Optional confidence)
    SALES_ALARM = CallPython("SALES_ALARM", Array(before, confidence))
End Function

Public Function SALES_CONFIDENCE(Optional before, Optional after)
    SALES_CONFIDENCE = CallPython("SALES_CONFIDENCE", Array(before, after))
End Function

Public Function SALES_CRITICALITY(Optional before, Optional after)
    SALES_CRITICALITY = CallPython("SALES_CRITICALITY", Array(before, after))
End Function

Public Function SALES_INDEX(Optional volume)
    SALES_INDEX = CallPython("SALES_INDEX", Array(volume))
End Function

Public Function SALES_MMBF(Optional volume, Optional production, Optional years, Optional window, Optional surviving)
    SALES_MMBF = CallPython("SALES_MMBF", Array(volume, production, years, window, surviving))
End Function

Public Function SALES_RELIABILITY(Optional volume, Optional production, Optional years, Optional window, Optional surviving, Optional months)
    SALES_RELIABILITY = CallPython("SALES_RELIABILITY", Array(volume, production, years, window, surviving, months))
End Function

Public Function SALES_WATCHLIST(Optional table, Optional confidence, Optional rows, Optional details)
    SALES_WATCHLIST = CallPython("SALES_WATCHLIST", Array(table, confidence, rows, details))
End Function

Public Function SALES_ZSCORE(Optional before, Optional after)
    SALES_ZSCORE = CallPython("SALES_ZSCORE", Array(before, after))
End Function

Public Function SAMPLE_CHECK(Optional sample, Optional distribution, Optional first_cell)
    SAMPLE_CHECK = CallPython("SAMPLE_CHECK", Array(sample, distribution, first_cell))
End Function

Public Function SAMPLE_SUMMARY(Optional sample, Optional distribution)
    SAMPLE_SUMMARY = CallPython("SAMPLE_SUMMARY", Array(sample, distribution))
End Function

Public Function SAMPLE_TABLE(Optional values, Optional statuses, Optional counts, Optional failed, Optional after, Optional serials, Optional lots, Optional subgroups, Optional stresses)
    SAMPLE_TABLE = CallPython("SAMPLE_TABLE", Array(values, statuses, counts, failed, after, serials, lots, subgroups, stresses))
End Function

Public Function SHELF_LIFE(Optional sample, Optional limit, Optional reliability, Optional confidence, Optional side, Optional distribution)
    SHELF_LIFE = CallPython("SHELF_LIFE", Array(sample, limit, reliability, confidence, side, distribution))
End Function

Public Function SHELF_LIFE_PLOT(Optional sample, Optional limit, Optional reliability, Optional confidence, Optional side, Optional distribution)
    SHELF_LIFE_PLOT = CallPython("SHELF_LIFE_PLOT", Array(sample, limit, reliability, confidence, side, distribution))
End Function

Public Function SHELF_LIFE_TABLE(Optional sample, Optional limit, Optional reliability, Optional confidence, Optional side, Optional distribution, Optional first_cell)
    SHELF_LIFE_TABLE = CallPython("SHELF_LIFE_TABLE", Array(sample, limit, reliability, confidence, side, distribution, first_cell))
End Function

Public Function SLOPE_COMPARE(Optional slope1, Optional slope2, Optional n1, Optional n2)
    SLOPE_COMPARE = CallPython("SLOPE_COMPARE", Array(slope1, slope2, n1, n2))
End Function

Public Function SLOPE_CONFIDENCE(Optional standard, Optional slope, Optional n)
    SLOPE_CONFIDENCE = CallPython("SLOPE_CONFIDENCE", Array(standard, slope, n))
End Function

Public Function STRESS_CONFIDENCE(Optional sample, Optional law, Optional at, Optional lower, Optional upper, Optional reliability, Optional distribution)
    STRESS_CONFIDENCE = CallPython("STRESS_CONFIDENCE", Array(sample, law, at, lower, upper, reliability, distribution))
End Function

Public Function STRESS_FIT(Optional sample, Optional law, Optional distribution)
    STRESS_FIT = CallPython("STRESS_FIT", Array(sample, law, distribution))
End Function

Public Function STRESS_LIMIT(Optional sample, Optional law, Optional at, Optional reliability, Optional confidence, Optional side, Optional distribution)
    STRESS_LIMIT = CallPython("STRESS_LIMIT", Array(sample, law, at, reliability, confidence, side, distribution))
End Function

Public Function STRESS_TABLE(Optional sample, Optional law, Optional at, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional distribution, Optional first_cell)
    STRESS_TABLE = CallPython("STRESS_TABLE", Array(sample, law, at, lower, upper, reliability, confidence, distribution, first_cell))
End Function

Public Function SUCCESS_RUN_LIFE(Optional reliability, Optional confidence, Optional n, Optional slope, Optional failures)
    SUCCESS_RUN_LIFE = CallPython("SUCCESS_RUN_LIFE", Array(reliability, confidence, n, slope, failures))
End Function

Public Function SUCCESS_RUN_SIZE(Optional reliability, Optional confidence, Optional failures, Optional life_ratio, Optional slope)
    SUCCESS_RUN_SIZE = CallPython("SUCCESS_RUN_SIZE", Array(reliability, confidence, failures, life_ratio, slope))
End Function

Public Function TEST_COST(Optional n, Optional units, Optional test_cost_value, Optional failure_cost, Optional p_noncompliant, Optional p_compliant, Optional power, Optional slope, Optional ratio)
    TEST_COST = CallPython("TEST_COST", Array(n, units, test_cost_value, failure_cost, p_noncompliant, p_compliant, power, slope, ratio))
End Function

Public Function TEST_PLAN(Optional units, Optional test_cost, Optional failure_cost, Optional p_noncompliant, Optional p_compliant, Optional power, Optional slope, Optional ratio)
    TEST_PLAN = CallPython("TEST_PLAN", Array(units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio))
End Function

Public Function TOLERANCE_INTERVAL(Optional sample, Optional reliability, Optional confidence, Optional distribution)
    TOLERANCE_INTERVAL = CallPython("TOLERANCE_INTERVAL", Array(sample, reliability, confidence, distribution))
End Function

Public Function UNITS_TO_PASS(Optional mean, Optional deviation, Optional lower, Optional upper, Optional reliability, Optional confidence, Optional chance, Optional distribution)
    UNITS_TO_PASS = CallPython("UNITS_TO_PASS", Array(mean, deviation, lower, upper, reliability, confidence, chance, distribution))
End Function

Public Function VERDICT_CHECK(Optional sample, Optional lower, Optional upper, Optional reliability, Optional required_confidence, Optional distribution, Optional slope, Optional first_cell, Optional future_lots)
    VERDICT_CHECK = CallPython("VERDICT_CHECK", Array(sample, lower, upper, reliability, required_confidence, distribution, slope, first_cell, future_lots))
End Function

Public Function VERDICT_TABLE(Optional sample, Optional lower, Optional upper, Optional reliability, Optional required_confidence, Optional distribution, Optional slope, Optional first_cell, Optional future_lots)
    VERDICT_TABLE = CallPython("VERDICT_TABLE", Array(sample, lower, upper, reliability, required_confidence, distribution, slope, first_cell, future_lots))
End Function

Public Function WARRANTY_FORECAST(Optional table, Optional months, Optional confidence, Optional distribution, Optional term)
    WARRANTY_FORECAST = CallPython("WARRANTY_FORECAST", Array(table, months, confidence, distribution, term))
End Function

Public Function WARRANTY_REPORT(Optional table, Optional months, Optional confidence, Optional distribution, Optional term, Optional first_cell)
    WARRANTY_REPORT = CallPython("WARRANTY_REPORT", Array(table, months, confidence, distribution, term, first_cell))
End Function

Public Function WARRANTY_RETURNS(Optional table, Optional months, Optional confidence, Optional distribution, Optional term)
    WARRANTY_RETURNS = CallPython("WARRANTY_RETURNS", Array(table, months, confidence, distribution, term))
End Function

Public Function WARRANTY_SAMPLE(Optional table)
    WARRANTY_SAMPLE = CallPython("WARRANTY_SAMPLE", Array(table))
End Function

Public Function WEIBULL_BLIFE(Optional fraction, Optional slope, Optional theta)
    WEIBULL_BLIFE = CallPython("WEIBULL_BLIFE", Array(fraction, slope, theta))
End Function

Public Function WEIBULL_ENTROPY(Optional x, Optional slope, Optional theta)
    WEIBULL_ENTROPY = CallPython("WEIBULL_ENTROPY", Array(x, slope, theta))
End Function

Public Function WEIBULL_FIT(Optional sample, Optional method)
    WEIBULL_FIT = CallPython("WEIBULL_FIT", Array(sample, method))
End Function

Public Function WEIBULL_MEAN(Optional slope, Optional theta)
    WEIBULL_MEAN = CallPython("WEIBULL_MEAN", Array(slope, theta))
End Function

Public Function WEIBULL_PLOT(Optional sample, Optional method, Optional confidence, Optional distribution)
    WEIBULL_PLOT = CallPython("WEIBULL_PLOT", Array(sample, method, confidence, distribution))
End Function

Public Function WEIBULL_RANKS(Optional sample)
    WEIBULL_RANKS = CallPython("WEIBULL_RANKS", Array(sample))
End Function

Public Function WEIBULL_RELIABILITY(Optional x, Optional slope, Optional theta)
    WEIBULL_RELIABILITY = CallPython("WEIBULL_RELIABILITY", Array(x, slope, theta))
End Function

Public Function WEIBULL_SKEWNESS(Optional slope)
    WEIBULL_SKEWNESS = CallPython("WEIBULL_SKEWNESS", Array(slope))
End Function

Public Function WEIBULL_SLOPE(Optional sample, Optional method)
    WEIBULL_SLOPE = CallPython("WEIBULL_SLOPE", Array(sample, method))
End Function

Public Function WEIBULL_THETA(Optional sample, Optional method)
    WEIBULL_THETA = CallPython("WEIBULL_THETA", Array(sample, method))
End Function

Public Function WEIBULL_VERSION()
    WEIBULL_VERSION = CallPython("WEIBULL_VERSION", Array())
End Function

Public Function Z_TO_EVIDENCE(Optional z)
    Z_TO_EVIDENCE = CallPython("Z_TO_EVIDENCE", Array(z))
End Function

Public Sub DescribeWeibullFunctions()
    Describe_BETWEEN_CONFIDENCE
    Describe_BETWEEN_RELIABILITY
    Describe_BLIFE_BOUND
    Describe_BLIFE_COMPARE
    Describe_BLIFE_COMPARE_NONPAR
    Describe_BLIFE_CONFIDENCE
    Describe_BLIFE_EVIDENCE
    Describe_CAPABILITY_TABLE
    Describe_COMPLIANCE_REPORT
    Describe_CONFIDENCE_TO_EVIDENCE
    Describe_DIMENSION_TABLE
    Describe_DISTRIBUTION_FIT
    Describe_ENTROPY_CONFIDENCE
    Describe_ENTROPY_EVIDENCE
    Describe_EVIDENCE_TO_CONFIDENCE
    Describe_EXACT_BLIFE_COMPARE
    Describe_EXACT_CONFIDENCE
    Describe_EXACT_EVIDENCE
    Describe_EXACT_GOAL_CONFIDENCE
    Describe_EXACT_LIFE_COMPARE
    Describe_EXACT_LIMIT
    Describe_EXACT_RELIABILITY
    Describe_EXACT_RELIABILITY_AT_EVIDENCE
    Describe_EXACT_SALES_CONFIDENCE
    Describe_EXACT_SLOPE_BOUND
    Describe_EXACT_SLOPE_COMPARE
    Describe_EXACT_SLOPE_CONFIDENCE
    Describe_EXTRA_LOTS
    Describe_EXTRA_UNITS
    Describe_GOAL_CONFIDENCE
    Describe_GROUP_TABLE
    Describe_K_FACTOR
    Describe_LIFE_MODES
    Describe_LIFE_TABLE
    Describe_LOGPAR_CONFIDENCE
    Describe_LOGPAR_EVIDENCE
    Describe_LOGPAR_LIMIT
    Describe_LOGPAR_RELIABILITY
    Describe_LOGPAR_RELIABILITY_AT_EVIDENCE
    Describe_LOTS_CONFIDENCE
    Describe_LOTS_LIMIT
    Describe_MEDIAN_RANK
    Describe_MOMENT_CONFIDENCE
    Describe_MOMENT_EVIDENCE
    Describe_MOMENT_LIMIT
    Describe_MOMENT_RELIABILITY
    Describe_MOMENT_RELIABILITY_AT_EVIDENCE
    Describe_MTBF_LIMIT
    Describe_NONPAR_CONFIDENCE
    Describe_OPTIMAL_RELIABILITY
    Describe_OPTIMAL_SAMPLE_SIZE
    Describe_PASS_CHANCE
    Describe_PASS_CURVE
    Describe_REQUIRED_EVIDENCE
    Describe_REQUIRED_RELIABILITY
    Describe_RUN_PLOT
    Describe_SALES_ALARM
    Describe_SALES_CONFIDENCE
    Describe_SALES_CRITICALITY
    Describe_SALES_INDEX
    Describe_SALES_MMBF
    Describe_SALES_RELIABILITY
    Describe_SALES_WATCHLIST
    Describe_SALES_ZSCORE
    Describe_SAMPLE_CHECK
    Describe_SAMPLE_SUMMARY
    Describe_SAMPLE_TABLE
    Describe_SHELF_LIFE
    Describe_SHELF_LIFE_PLOT
    Describe_SHELF_LIFE_TABLE
    Describe_SLOPE_COMPARE
    Describe_SLOPE_CONFIDENCE
    Describe_STRESS_CONFIDENCE
    Describe_STRESS_FIT
    Describe_STRESS_LIMIT
    Describe_STRESS_TABLE
    Describe_SUCCESS_RUN_LIFE
    Describe_SUCCESS_RUN_SIZE
    Describe_TEST_COST
    Describe_TEST_PLAN
    Describe_TOLERANCE_INTERVAL
    Describe_UNITS_TO_PASS
    Describe_VERDICT_CHECK
    Describe_VERDICT_TABLE
    Describe_WARRANTY_FORECAST
    Describe_WARRANTY_REPORT
    Describe_WARRANTY_RETURNS
    Describe_WARRANTY_SAMPLE
    Describe_WEIBULL_BLIFE
    Describe_WEIBULL_ENTROPY
    Describe_WEIBULL_FIT
    Describe_WEIBULL_MEAN
    Describe_WEIBULL_PLOT
    Describe_WEIBULL_RANKS
    Describe_WEIBULL_RELIABILITY
    Describe_WEIBULL_SKEWNESS
    Describe_WEIBULL_SLOPE
    Describe_WEIBULL_THETA
    Describe_WEIBULL_VERSION
    Describe_Z_TO_EVIDENCE
End Sub

Private Sub Describe_BETWEEN_CONFIDENCE()
    Describe "BETWEEN_CONFIDENCE", _
        "The exact confidence that this share of units lies between both limits.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "Units must be at least this.", _
        "Units must be at most this.", _
        "The share of units that must comply, such as 99%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_BETWEEN_RELIABILITY()
    Describe "BETWEEN_RELIABILITY", _
        "The share of units shown to lie between both limits, at that confidence.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "Units must be at least this.", _
        "Units must be at most this.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_BLIFE_BOUND()
    Describe "BLIFE_BOUND", _
        "The lower bound on a B-life at that confidence (1983, formula II).", Array( _
        "The fraction failed: 10% for the B10 life.", _
        "The confidence wanted, such as 90%.", _
        "The Weibull slope b.", _
        "The characteristic life, by which 63.2% have failed.", _
        "The number of units tested.")
End Sub

Private Sub Describe_BLIFE_COMPARE()
    Describe "BLIFE_COMPARE", _
        "Confidence that the second B-life exceeds the first (1983, formula IV).", Array( _
        "The first design's B-life.", _
        "The second design's B-life.", _
        "The Weibull slope b.", _
        "Units in the first sample.", _
        "Units in the second sample.")
End Sub

Private Sub Describe_BLIFE_COMPARE_NONPAR()
    Describe "BLIFE_COMPARE_NONPAR", _
        "Confidence that the second B-life exceeds the first, up to the median (1983, formula III).", Array( _
        "The first design's B-life.", _
        "The second design's B-life.", _
        "The Weibull slope b.", _
        "Units in the first sample.", _
        "Units in the second sample.", _
        "The fraction failed: 10% for the B10 life.")
End Sub

Private Sub Describe_BLIFE_CONFIDENCE()
    Describe "BLIFE_CONFIDENCE", _
        "Confidence that the true B-life is at least the target (1983, formula I).", Array( _
        "The B-life that is required.", _
        "The B-life read from the test's Weibull line.", _
        "The Weibull slope b.", _
        "The number of units tested.")
End Sub

Private Sub Describe_BLIFE_EVIDENCE()
    Describe "BLIFE_EVIDENCE", _
        "Evidence that the true B-life beats the goal (1999, equation 14).", Array( _
        "The B-life that is required.", _
        "The B-life read from the test's Weibull line.", _
        "The Weibull slope b.", _
        "The number of units tested.", _
        "The fraction failed: 10% for the B10 life.")
End Sub

Private Sub Describe_CAPABILITY_TABLE()
    Describe "CAPABILITY_TABLE", _
        "A labelled table: mean, standard deviation, Pp, Ppk and its lower bound, Cp, Cpk and ppm.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).", _
        "The share that must comply. Give it to get the tolerance factor too.")
End Sub

Private Sub Describe_COMPLIANCE_REPORT()
    Describe "COMPLIANCE_REPORT", _
        "A labelled table: the verdict, every method's answer, the next step and any warnings.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "The confidence wanted, such as 90%.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_CONFIDENCE_TO_EVIDENCE()
    Describe "CONFIDENCE_TO_EVIDENCE", _
        "A confidence as evidence: the natural log of its odds.", Array( _
        "The confidence wanted, such as 90%.")
End Sub

Private Sub Describe_DIMENSION_TABLE()
    Describe "DIMENSION_TABLE", _
        "Every dimension of a table judged by its own tolerances: a header, and one row for each.", Array( _
        "A measuring machine's table: names, tolerances and readings.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).", _
        "The address of the first cell, such as ""A1"", for messages to name cells.", _
        "TRUE for lots to come to decide. Otherwise the lots tested do (default).")
End Sub

Private Sub Describe_DISTRIBUTION_FIT()
    Describe "DISTRIBUTION_FIT", _
        "A table of the Weibull, lognormal and normal fits, and which the data leave plausible.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.")
End Sub

Private Sub Describe_ENTROPY_CONFIDENCE()
    Describe "ENTROPY_CONFIDENCE", _
        "Formula VII of 1983, from the total entropy.", Array( _
        "The goal's entropy summed over all units, failed or not.", _
        "The number of failures.")
End Sub

Private Sub Describe_ENTROPY_EVIDENCE()
    Describe "ENTROPY_EVIDENCE", _
        "Evidence that the true entropy is below the goal (1999, equation 15).", Array( _
        "The most entropy allowed: -ln of the required reliability.", _
        "The entropy at the same life, on the test's Weibull line.", _
        "The number of units tested.")
End Sub

Private Sub Describe_EVIDENCE_TO_CONFIDENCE()
    Describe "EVIDENCE_TO_CONFIDENCE", _
        "The confidence that an amount of evidence stands for.", Array( _
        "Evidence: ln(C / (1 - C)) for a confidence C.")
End Sub

Private Sub Describe_EXACT_BLIFE_COMPARE()
    Describe "EXACT_BLIFE_COMPARE", _
        "The confidence that the second design's B-life exceeds the first's, each with its own slope.", Array( _
        "The first design's results, as any sample.", _
        "The second design's results, as any sample.", _
        "The fraction failed: 10% for the B10 life.", _
        "How many times the first's B-life the second's must exceed (default 1).")
End Sub

Private Sub Describe_EXACT_CONFIDENCE()
    Describe "EXACT_CONFIDENCE", _
        "The exact confidence that the reliability is met.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_EXACT_EVIDENCE()
    Describe "EXACT_EVIDENCE", _
        "The exact evidence that the reliability is met.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_EXACT_GOAL_CONFIDENCE()
    Describe "EXACT_GOAL_CONFIDENCE", _
        "The exact confidence that life beats a goal distribution, if it has the goal's slope.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The goal's Weibull slope.", _
        "The goal's characteristic life.")
End Sub

Private Sub Describe_EXACT_LIFE_COMPARE()
    Describe "EXACT_LIFE_COMPARE", _
        "The exact confidence that the second design outlasts the first, if they share one slope.", Array( _
        "The first design's results, as any sample.", _
        "The second design's results, as any sample.")
End Sub

Private Sub Describe_EXACT_LIMIT()
    Describe "EXACT_LIMIT", _
        "The exact limit that can be guaranteed.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_EXACT_RELIABILITY()
    Describe "EXACT_RELIABILITY", _
        "The exact reliability shown at that confidence.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_EXACT_RELIABILITY_AT_EVIDENCE()
    Describe "EXACT_RELIABILITY_AT_EVIDENCE", _
        "The exact reliability shown at that evidence.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "Evidence: ln(C / (1 - C)) for a confidence C.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_EXACT_SALES_CONFIDENCE()
    Describe "EXACT_SALES_CONFIDENCE", _
        "The exact confidence that the rate of sales has risen.", Array( _
        "Parts sold in the latest period.", _
        "Parts sold in the earlier periods together, with no overlap.", _
        "How many periods the baseline covers (default 1).", _
        "Variance over mean of sales: 1 (default) if sold singly, more if lumpy.")
End Sub

Private Sub Describe_EXACT_SLOPE_BOUND()
    Describe "EXACT_SLOPE_BOUND", _
        "The exact one-sided bound on the true slope.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The confidence wanted, such as 90%.", _
        "Which bound: ""lower"" or ""upper"".")
End Sub

Private Sub Describe_EXACT_SLOPE_COMPARE()
    Describe "EXACT_SLOPE_COMPARE", _
        "The exact confidence that the second design's true slope exceeds the first's.", Array( _
        "The first design's results, as any sample.", _
        "The second design's results, as any sample.")
End Sub

Private Sub Describe_EXACT_SLOPE_CONFIDENCE()
    Describe "EXACT_SLOPE_CONFIDENCE", _
        "The exact confidence that the true slope is above the standard. Above 1 means wear-out.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The slope to beat.")
End Sub

Private Sub Describe_EXTRA_LOTS()
    Describe "EXTRA_LOTS", _
        "How many more lots of the same size give that chance of showing it for lots to come.", Array( _
        "A headed table of results, with a column ""Lot"".", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).", _
        "The chance of then passing (default 50%).")
End Sub

Private Sub Describe_EXTRA_UNITS()
    Describe "EXTRA_UNITS", _
        "How many more units to run to failure for that chance of reaching the exact confidence.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "The chance of then passing (default 80%).", _
        "A slope known from experience. Leave it out to use the data alone.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_GOAL_CONFIDENCE()
    Describe "GOAL_CONFIDENCE", _
        "Confidence that life beats a goal distribution (1983, formula VII).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The goal's Weibull slope.", _
        "The goal's characteristic life.")
End Sub

Private Sub Describe_GROUP_TABLE()
    Describe "GROUP_TABLE", _
        "A headed table of each lot, and then each failure mode, judged by itself.", Array( _
        "A headed table, with a column ""Lot"" or ""Mode"".", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_K_FACTOR()
    Describe "K_FACTOR", _
        "The normal tolerance factor k: that share lies above mean - k s, or within mean +- k s.", Array( _
        "The number of values.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        "1 for one limit (default), or 2 for two.")
End Sub

Private Sub Describe_LIFE_MODES()
    Describe "LIFE_MODES", _
        "A table of each failure mode alone: its Weibull slope and B10 life, with two-sided bounds.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The two-sided confidence, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"".")
End Sub

Private Sub Describe_LIFE_TABLE()
    Describe "LIFE_TABLE", _
        "A life analysis: the parameters, B-lives, mean and reliability, with exact two-sided bounds.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The two-sided confidence, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"".", _
        "An age at which to give the reliability.", _
        "The first cell, such as ""J8"". A refusal then comes as a row ""Problem"".")
End Sub

Private Sub Describe_LOGPAR_CONFIDENCE()
    Describe "LOGPAR_CONFIDENCE", _
        "The confidence that the reliability is met (1976, log-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_LOGPAR_EVIDENCE()
    Describe "LOGPAR_EVIDENCE", _
        "The evidence that the reliability is met (1976, log-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_LOGPAR_LIMIT()
    Describe "LOGPAR_LIMIT", _
        "The limit that can be guaranteed (1976, log-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_LOGPAR_RELIABILITY()
    Describe "LOGPAR_RELIABILITY", _
        "The reliability shown at that confidence (1976, log-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_LOGPAR_RELIABILITY_AT_EVIDENCE()
    Describe "LOGPAR_RELIABILITY_AT_EVIDENCE", _
        "The reliability shown at that evidence (1976, log-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "Evidence: ln(C / (1 - C)) for a confidence C.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_LOTS_CONFIDENCE()
    Describe "LOTS_CONFIDENCE", _
        "The confidence that this share of units meets the limits, in lots still to be made.", Array( _
        "A headed table of results, with a column ""Lot"".", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_LOTS_LIMIT()
    Describe "LOTS_LIMIT", _
        "The limit that this share of units meets, in lots still to be made.", Array( _
        "A headed table of results, with a column ""Lot"".", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_MEDIAN_RANK()
    Describe "MEDIAN_RANK", _
        "Benard's median rank, (order - 0.3) / (n + 0.4).", Array( _
        "The failure's order, from 1 to n. It may be fractional.", _
        "The number of units tested.")
End Sub

Private Sub Describe_MOMENT_CONFIDENCE()
    Describe "MOMENT_CONFIDENCE", _
        "The confidence that the reliability is met (1976, moments).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "Default: that of the fitted Weibull. If given, values may be 0 or less.")
End Sub

Private Sub Describe_MOMENT_EVIDENCE()
    Describe "MOMENT_EVIDENCE", _
        "The evidence that the reliability is met (1976, moments).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "Default: that of the fitted Weibull. If given, values may be 0 or less.")
End Sub

Private Sub Describe_MOMENT_LIMIT()
    Describe "MOMENT_LIMIT", _
        "The limit that can be guaranteed (1976, moments).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "Default: that of the fitted Weibull. If given, values may be 0 or less.")
End Sub

Private Sub Describe_MOMENT_RELIABILITY()
    Describe "MOMENT_RELIABILITY", _
        "The reliability shown at that confidence (1976, moments).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "Default: that of the fitted Weibull. If given, values may be 0 or less.")
End Sub

Private Sub Describe_MOMENT_RELIABILITY_AT_EVIDENCE()
    Describe "MOMENT_RELIABILITY_AT_EVIDENCE", _
        "The reliability shown at that evidence (1976, moments).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "Evidence: ln(C / (1 - C)) for a confidence C.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "Default: that of the fitted Weibull. If given, values may be 0 or less.")
End Sub

Private Sub Describe_MTBF_LIMIT()
    Describe "MTBF_LIMIT", _
        "The lower bound on the mean time between failures, for a test stopped at a set time.", Array( _
        "The running time of all units together.", _
        "The failures in that time.", _
        "The confidence wanted, such as 90%.")
End Sub

Private Sub Describe_NONPAR_CONFIDENCE()
    Describe "NONPAR_CONFIDENCE", _
        "The confidence that the reliability is met (1976, non-parametric).", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The standard, in the units of the data.", _
        "The share of units that must comply, such as 99%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        "A slope known from experience. Leave it out to use the data alone.")
End Sub

Private Sub Describe_OPTIMAL_RELIABILITY()
    Describe "OPTIMAL_RELIABILITY", _
        "The average reliability that the cheapest test shows when every unit passes (1971).", Array( _
        "The number of units sold.", _
        "The cost of testing one unit.", _
        "The cost of one harmful outcome.", _
        "P1: a unit's chance of harm if none complies.", _
        "P0: a unit's chance of harm if all comply.", _
        "The model's power k: 0 for go/no-go, 1 for linear.", _
        "For the Weibull model: the slope of the measurements.", _
        "For the Weibull model: the largest value divided by the limit.")
End Sub

Private Sub Describe_OPTIMAL_SAMPLE_SIZE()
    Describe "OPTIMAL_SAMPLE_SIZE", _
        "The number of units, at least 1, that makes testing and harm together cost least (1971).", Array( _
        "The number of units sold.", _
        "The cost of testing one unit.", _
        "The cost of one harmful outcome.", _
        "P1: a unit's chance of harm if none complies.", _
        "P0: a unit's chance of harm if all comply.", _
        "The model's power k: 0 for go/no-go, 1 for linear.", _
        "For the Weibull model: the slope of the measurements.", _
        "For the Weibull model: the largest value divided by the limit.")
End Sub

Private Sub Describe_PASS_CHANCE()
    Describe "PASS_CHANCE", _
        "The chance that n measurements of a product with this mean and deviation give a PASS.", Array( _
        "The number of units tested.", _
        "The mean that you expect.", _
        "The standard deviation that you expect.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_PASS_CURVE()
    Describe "PASS_CURVE", _
        "Points of a test's operating curve: a product's share outside the limits, and PASS_CHANCE.", Array( _
        "The number of units tested.", _
        "The mean that you expect.", _
        "The standard deviation that you expect.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_REQUIRED_EVIDENCE()
    Describe "REQUIRED_EVIDENCE", _
        "The evidence that the money at stake calls for: ln(ratio x loss / gain).", Array( _
        "The gain if the product complies.", _
        "The loss if it does not, as a positive number.", _
        "How many times expected gains must exceed expected losses (default 1).")
End Sub

Private Sub Describe_REQUIRED_RELIABILITY()
    Describe "REQUIRED_RELIABILITY", _
        "The reliability needed to sell that many units and expect no failure: n / (n + 1).", Array( _
        "The number of units sold.")
End Sub

Private Sub Describe_RUN_PLOT()
    Describe "RUN_PLOT", _
        "A table of chart coordinates: the results in their order, with the group of each.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.")
End Sub

Private Sub Describe_SALES_ALARM()
    Describe "SALES_ALARM", _
        "The next three-year total at which the 1974 confidence of trouble is reached.", Array( _
        "The three-year sales total at one quarter's end.", _
        "The confidence that raises the alarm (default 99%).")
End Sub

Private Sub Describe_SALES_CONFIDENCE()
    Describe "SALES_CONFIDENCE", _
        "The 1974 confidence of trouble. It is slow to alarm: see EXACT_SALES_CONFIDENCE.", Array( _
        "The three-year sales total at one quarter's end.", _
        "The three-year sales total a quarter later.")
End Sub

Private Sub Describe_SALES_CRITICALITY()
    Describe "SALES_CRITICALITY", _
        "The rise in the square root of sales. 1.65 stands for 99% confidence of trouble.", Array( _
        "The three-year sales total at one quarter's end.", _
        "The three-year sales total a quarter later.")
End Sub

Private Sub Describe_SALES_INDEX()
    Describe "SALES_INDEX", _
        "The 1974 index of time between replacements: 648 over three years' sales.", Array( _
        "Parts sold in the window.")
End Sub

Private Sub Describe_SALES_MMBF()
    Describe "SALES_MMBF", _
        "The mean months between failures of a part, from its sales.", Array( _
        "Parts sold in the window.", _
        "Vehicles built each year.", _
        "Years for which the part has been in use.", _
        "Years of sales in the volume (default 3).", _
        "The share of older vehicles still in use (default 100%).")
End Sub

Private Sub Describe_SALES_RELIABILITY()
    Describe "SALES_RELIABILITY", _
        "The share of parts that last so many months, from their sales.", Array( _
        "Parts sold in the window.", _
        "Vehicles built each year.", _
        "Years for which the part has been in use.", _
        "Years of sales in the volume (default 3).", _
        "The share of older vehicles still in use (default 100%).", _
        "The months of use to survive (default 12).")
End Sub

Private Sub Describe_SALES_WATCHLIST()
    Describe "SALES_WATCHLIST", _
        "A table of every part, worst first: both totals, Z, criticality, both confidences, the alarm.", Array( _
        "One row a part: its name, then monthly sales, oldest first.", _
        "The confidence that raises the alarm (default 99%).", _
        "Pad the table to this many rows, for a spreadsheet that cannot spill.", _
        "1 adds three columns: the quarter's sales, those expected, and a code.")
End Sub

Private Sub Describe_SALES_ZSCORE()
    Describe "SALES_ZSCORE", _
        "The Z-score of the change in the index. Negative means trouble.", Array( _
        "The three-year sales total at one quarter's end.", _
        "The three-year sales total a quarter later.")
End Sub

Private Sub Describe_SAMPLE_CHECK()
    Describe "SAMPLE_CHECK", _
        "In words, what was read from the sample, or what is wrong with it and where.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        "The distribution to check the values for (default weibull).", _
        "The address of the first cell, such as ""J8"", for messages to name cells.")
End Sub

Private Sub Describe_SAMPLE_SUMMARY()
    Describe "SAMPLE_SUMMARY", _
        "A labelled table of a sample's counts and maximum likelihood fit. It needs no requirement.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_SAMPLE_TABLE()
    Describe "SAMPLE_TABLE", _
        "Separate ranges as one table of value, status and count, which any function takes.", Array( _
        "The results: a column, a row, a block to stack, or a whole table.", _
        "The status of each value, such as F or S.", _
        "The number of units at each value.", _
        "The statuses that mean a failure, as ""Seal,Shaft"". Others are suspensions.", _
        "Each unit's last good inspection, for failures found at the next.", _
        "Each row's serial number. Rows with one serial are readings of one unit.", _
        "Each row's lot, batch or heat.", _
        "Each row's subgroup: units taken together from a running process.", _
        "Each row's test condition, or the age at which it was measured.")
End Sub

Private Sub Describe_SHELF_LIFE()
    Describe "SHELF_LIFE", _
        "The greatest age up to which a drifting measurement is shown to meet its limit.", Array( _
        "A table with the columns ""Age"", ""Value"" and, if needed, ""Lot"".", _
        "The limit that the values drift toward.", _
        "The share of units that must comply. 50% is the mean, as in ICH Q1E.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        """normal"" (a straight line), ""lognormal"" (a steady percentage change) or ""unknown"".")
End Sub

Private Sub Describe_SHELF_LIFE_PLOT()
    Describe "SHELF_LIFE_PLOT", _
        "Chart coordinates: the deciding lot's results, the other lots', the line and its bound.", Array( _
        "A table with the columns ""Age"", ""Value"" and, if needed, ""Lot"".", _
        "The limit that the values drift toward.", _
        "The share of units that must comply. 50% is the mean, as in ICH Q1E.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        """normal"" (a straight line), ""lognormal"" (a steady percentage change) or ""unknown"".")
End Sub

Private Sub Describe_SHELF_LIFE_TABLE()
    Describe "SHELF_LIFE_TABLE", _
        "A labelled table of the shelf life, the line that decides it, and any warnings.", Array( _
        "A table with the columns ""Age"", ""Value"" and, if needed, ""Lot"".", _
        "The limit that the values drift toward.", _
        "The share of units that must comply. 50% is the mean, as in ICH Q1E.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        """normal"" (a straight line), ""lognormal"" (a steady percentage change) or ""unknown"".", _
        "The first cell, such as ""J8"". A refusal then comes as a row ""Problem"".")
End Sub

Private Sub Describe_SLOPE_COMPARE()
    Describe "SLOPE_COMPARE", _
        "Confidence that the second true slope exceeds the first (1983, formula VI).", Array( _
        "The first slope.", _
        "The second slope.", _
        "Units in the first sample.", _
        "Units in the second sample.")
End Sub

Private Sub Describe_SLOPE_CONFIDENCE()
    Describe "SLOPE_CONFIDENCE", _
        "Confidence that the true slope is above the standard (1983, formula V).", Array( _
        "The slope to beat.", _
        "The Weibull slope b.", _
        "The number of units tested.")
End Sub

Private Sub Describe_STRESS_CONFIDENCE()
    Describe "STRESS_CONFIDENCE", _
        "The exact confidence that this share of units meets the limits at the stress of use.", Array( _
        "A table with a ""Value"" and a ""Stress"" column, and if needed ""Status"" (F or S) and ""Count"".", _
        """arrhenius"" (the stress in " & ChrW(176) & "C), ""power"" or ""linear"".", _
        "The stress of use, in the unit of the sample's stresses.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"" (must hold for each plausible one).")
End Sub

Private Sub Describe_STRESS_FIT()
    Describe "STRESS_FIT", _
        "A labelled table of the line of life against stress, by maximum likelihood, and its checks.", Array( _
        "A table with a ""Value"" and a ""Stress"" column, and if needed ""Status"" (F or S) and ""Count"".", _
        """arrhenius"" (the stress in " & ChrW(176) & "C), ""power"" or ""linear"".", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"" (must hold for each plausible one).")
End Sub

Private Sub Describe_STRESS_LIMIT()
    Describe "STRESS_LIMIT", _
        "The limit that this share of units is shown to meet at the stress of use.", Array( _
        "A table with a ""Value"" and a ""Stress"" column, and if needed ""Status"" (F or S) and ""Count"".", _
        """arrhenius"" (the stress in " & ChrW(176) & "C), ""power"" or ""linear"".", _
        "The stress of use, in the unit of the sample's stresses.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """lower"" if units must exceed the limit, ""upper"" if they must stay below it.", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"" (must hold for each plausible one).")
End Sub

Private Sub Describe_STRESS_TABLE()
    Describe "STRESS_TABLE", _
        "All that the sheet of an accelerated test shows: the verdict, the levels and the charts.", Array( _
        "A table with a ""Value"" and a ""Stress"" column, and if needed ""Status"" (F or S) and ""Count"".", _
        """arrhenius"" (the stress in " & ChrW(176) & "C), ""power"" or ""linear"".", _
        "The stress of use, in the unit of the sample's stresses.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"" or ""unknown"" (must hold for each plausible one).", _
        "The first cell, such as ""J8"", for messages to name cells.")
End Sub

Private Sub Describe_SUCCESS_RUN_LIFE()
    Describe "SUCCESS_RUN_LIFE", _
        "The multiple of the required life to which n units must run to show the reliability.", Array( _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        "The number of units tested.", _
        "The Weibull slope b.", _
        "The failures allowed (default 0).")
End Sub

Private Sub Describe_SUCCESS_RUN_SIZE()
    Describe "SUCCESS_RUN_SIZE", _
        "The units to test to show the reliability, with at most that many failures.", Array( _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        "The failures allowed (default 0).", _
        "The test length, as a multiple of the required life (default 1).", _
        "The Weibull slope (default 1). It matters when life_ratio is not 1.")
End Sub

Private Sub Describe_TEST_COST()
    Describe "TEST_COST", _
        "The cost of testing n units, plus the expected cost of harm (1971).", Array( _
        "The number of units tested.", _
        "The number of units sold.", _
        "The cost of testing one unit.", _
        "The cost of one harmful outcome.", _
        "P1: a unit's chance of harm if none complies.", _
        "P0: a unit's chance of harm if all comply.", _
        "The model's power k: 0 for go/no-go, 1 for linear.", _
        "For the Weibull model: the slope of the measurements.", _
        "For the Weibull model: the largest value divided by the limit.")
End Sub

Private Sub Describe_TEST_PLAN()
    Describe "TEST_PLAN", _
        "A labelled table of the cheapest test: its size, reliability and costs (1971).", Array( _
        "The number of units sold.", _
        "The cost of testing one unit.", _
        "The cost of one harmful outcome.", _
        "P1: a unit's chance of harm if none complies.", _
        "P0: a unit's chance of harm if all comply.", _
        "The model's power k: 0 for go/no-go, 1 for linear.", _
        "For the Weibull model: the slope of the measurements.", _
        "For the Weibull model: the largest value divided by the limit.")
End Sub

Private Sub Describe_TOLERANCE_INTERVAL()
    Describe "TOLERANCE_INTERVAL", _
        "One row of two limits that hold this share of units, at that confidence.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_UNITS_TO_PASS()
    Describe "UNITS_TO_PASS", _
        "The fewest units to measure, for that chance that such a product gives a PASS.", Array( _
        "The mean that you expect.", _
        "The standard deviation that you expect.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        "The chance of passing that you want, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).")
End Sub

Private Sub Describe_VERDICT_CHECK()
    Describe "VERDICT_CHECK", _
        "Why VERDICT_TABLE gives an error for the same arguments, as text that a sheet can show.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).", _
        "A slope known from experience. Leave it out to use the data alone.", _
        "The address of the first cell, such as ""J8"", for messages to name cells.", _
        "TRUE for lots to come to decide. Otherwise the lots tested do (default).")
End Sub

Private Sub Describe_VERDICT_TABLE()
    Describe "VERDICT_TABLE", _
        "A labelled table of all that a verdict sheet shows, for one limit or two and any shape.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        "Units must be at least this. Blank for no limit.", _
        "Units must be at most this. Blank for no limit.", _
        "The share of units that must comply, such as 99%.", _
        "The confidence wanted, such as 90%.", _
        """measurement"" (a dimension or reading), ""unknown"" (a life or strength), ""weibull"", ""lognormal"", ""normal"" or ""count"" (no shape assumed).", _
        "A slope known from experience. Leave it out to use the data alone.", _
        "The address of the first cell, such as ""J8"", for messages to name cells.", _
        "TRUE for lots to come to decide. Otherwise the lots tested do (default).")
End Sub

Private Sub Describe_WARRANTY_FORECAST()
    Describe "WARRANTY_FORECAST", _
        "A table with one row a month: the returns expected, their bounds, and the running totals.", Array( _
        "One row a month of shipment: its label, the units shipped, then the returns in each calendar month, from the month after the first shipment.", _
        "How many months to forecast.", _
        "The confidence in each bound, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"", ""unknown"" (the widest bounds of those that fit) or ""count"" (no shape, for ages already seen).", _
        "The months of warranty. Leave it out if cover never ends.")
End Sub

Private Sub Describe_WARRANTY_REPORT()
    Describe "WARRANTY_REPORT", _
        "All that a warranty sheet shows: labelled findings, then the past months and the forecast.", Array( _
        "One row a month of shipment: its label, the units shipped, then the returns in each calendar month, from the month after the first shipment.", _
        "How many months to forecast.", _
        "The confidence in each bound, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"", ""unknown"" (the widest bounds of those that fit) or ""count"" (no shape, for ages already seen).", _
        "The months of warranty. Leave it out if cover never ends.", _
        "The address of the table's first cell, such as ""A7"".")
End Sub

Private Sub Describe_WARRANTY_RETURNS()
    Describe "WARRANTY_RETURNS", _
        "The number that returns over the next months will not exceed, from units already shipped.", Array( _
        "One row a month of shipment: its label, the units shipped, then the returns in each calendar month, from the month after the first shipment.", _
        "How many months to forecast.", _
        "The confidence wanted, such as 90%.", _
        """weibull"", ""lognormal"", ""normal"", ""unknown"" (the widest bounds of those that fit) or ""count"" (no shape, for ages already seen).", _
        "The months of warranty. Leave it out if cover never ends.")
End Sub

Private Sub Describe_WARRANTY_SAMPLE()
    Describe "WARRANTY_SAMPLE", _
        "Shipments and returns as a sample of ages in months, which any function takes.", Array( _
        "One row a month of shipment: its label, the units shipped, then the returns in each calendar month, from the month after the first shipment.")
End Sub

Private Sub Describe_WEIBULL_BLIFE()
    Describe "WEIBULL_BLIFE", _
        "The life by which that fraction has failed.", Array( _
        "The fraction failed: 10% for the B10 life.", _
        "The Weibull slope b.", _
        "The characteristic life, by which 63.2% have failed.")
End Sub

Private Sub Describe_WEIBULL_ENTROPY()
    Describe "WEIBULL_ENTROPY", _
        "The entropy, or cumulative hazard, at x: -ln R.", Array( _
        "The life, or other value.", _
        "The Weibull slope b.", _
        "The characteristic life, by which 63.2% have failed.")
End Sub

Private Sub Describe_WEIBULL_FIT()
    Describe "WEIBULL_FIT", _
        "A labelled table of the fit: slope, theta, counts, B10, median, mean and goodness of fit.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        """rry"" (the bulletins', default), ""rrx"" or ""mle"".")
End Sub

Private Sub Describe_WEIBULL_MEAN()
    Describe "WEIBULL_MEAN", _
        "The mean of a Weibull distribution.", Array( _
        "The Weibull slope b.", _
        "The characteristic life, by which 63.2% have failed.")
End Sub

Private Sub Describe_WEIBULL_PLOT()
    Describe "WEIBULL_PLOT", _
        "A table of chart coordinates: the failures, the fitted line, and exact bounds on life.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500. <0.5 and 500..750 are values within a range. Pass and Fail are counted.", _
        """rry"" (the bulletins', default), ""rrx"" or ""mle"".", _
        "The confidence of each one-sided bound (default 90%).", _
        "The paper: ""weibull"" (default), ""lognormal"" or ""normal"".")
End Sub

Private Sub Describe_WEIBULL_RANKS()
    Describe "WEIBULL_RANKS", _
        "A table of each failure, its order adjusted for suspensions, and its median rank.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.")
End Sub

Private Sub Describe_WEIBULL_RELIABILITY()
    Describe "WEIBULL_RELIABILITY", _
        "The share of units that outlast x.", Array( _
        "The life, or other value.", _
        "The Weibull slope b.", _
        "The characteristic life, by which 63.2% have failed.")
End Sub

Private Sub Describe_WEIBULL_SKEWNESS()
    Describe "WEIBULL_SKEWNESS", _
        "The skewness of a Weibull distribution.", Array( _
        "The Weibull slope b.")
End Sub

Private Sub Describe_WEIBULL_SLOPE()
    Describe "WEIBULL_SLOPE", _
        "The fitted Weibull slope b, also called the shape or beta.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        """rry"" (the bulletins', default), ""rrx"" or ""mle"".")
End Sub

Private Sub Describe_WEIBULL_THETA()
    Describe "WEIBULL_THETA", _
        "The fitted characteristic life theta, also called the scale or eta.", Array( _
        "One column or row of results, or a table of value, status (F or S) and count. 1500+ is a unit unfailed at 1500.", _
        """rry"" (the bulletins', default), ""rrx"" or ""mle"".")
End Sub

Private Sub Describe_WEIBULL_VERSION()
    Describe "WEIBULL_VERSION", _
        "The version of the Weibull Evidence code that is calculating this workbook."
End Sub

Private Sub Describe_Z_TO_EVIDENCE()
    Describe "Z_TO_EVIDENCE", _
        "A Z-score as evidence, 1.8138 z (1999 bulletin).", Array( _
        "Standard deviations from the nominal value.")
End Sub
