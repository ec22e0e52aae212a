# >>> Weibull Evidence 0.3.0, checksum 5e6c91b3695b
# The cell functions of the weibull-evidence package, module by module. MIT licence.
# Comments, type hints and spare spaces are left out, to fit in a workbook.
# To review a module, read it in src/weibull_evidence at this version.
# Put your own code above this block: an upgrade replaces the block and keeps the rest.
from xlwings import arg,func
import bisect
import functools
import inspect
import math
import numpy as np
import re
from abc import ABC,abstractmethod
from collections import Counter,defaultdict
from collections.abc import Callable,Mapping,Sequence
from contextlib import contextmanager,suppress
from dataclasses import astuple,dataclass,field,fields,replace
from datetime import date,time as clock,timedelta
from decimal import Context,Decimal,ROUND_CEILING,ROUND_FLOOR
from enum import Enum,IntEnum
from functools import cache,cached_property,lru_cache,partial,reduce
from itertools import pairwise,permutations,takewhile,zip_longest
from math import inf,isclose,isfinite
from numbers import Real
from numpy.typing import NDArray
from operator import countOf,iadd
from scipy.special import bdtr,betainc,betaincinv,chdtrc,chdtri,digamma,expit,fdtrc,gamma,gammainc,gammaincc,gammainccinv,gammaincinv,gammaln,log_expit,log_ndtr,logit,logsumexp,nctdtrit,ndtr,ndtri,ndtri_exp,pdtr,poch,stdtr,zeta
from typing import Any,Protocol,TypeVar
from unicodedata import normalize

def _described(call):
	"""Give xlwings the help that Excel shows, and say how to deliver each argument."""
	function=FUNCTIONS[call.__name__]
	call.__doc__=function.help
	for parameter in function.parameters:
		shape={"ndim":2}if parameter.is_range else{}
		# Without err_to_str, an error cell would arrive as a blank.
		arg(parameter.name,doc=parameter.help,err_to_str=True,**shape)(call)
	return call

# === stats/core/errors.py
class InputError(ValueError):pass

OUT_OF_RANGE="The answer is beyond the numbers a cell can hold. Check the inputs and their units."

@contextmanager
def naming(argument):
	try:yield
	except InputError as error:raise InputError(f"{argument}: {error}")from None

# === stats/core/evidence.py
K=math.pi/math.sqrt(3)
CERTAIN=700.0
EVIDENCE_TOLERANCE=1e-8

def to_confidence(evidence):return float(expit(evidence))

def to_evidence(confidence):return math.log(confidence)-math.log1p(-confidence)

def z_evidence(z):return K*z

def evidence_needed(gain,loss,ratio):return math.log(ratio)+math.log(loss)-math.log(gain)

def reliability_needed(units):return units/(units+1)

def log_odds(log_chance):return log_chance-math.log(-math.expm1(log_chance))

def evidence_of_tails(log_chance,likely):
	smaller=log_chance(not likely)
	if smaller>-0.1:
		likely=not likely
		smaller=log_chance(not likely)
	return-log_odds(smaller)if likely else log_odds(smaller)

def evidence_of_chances(true,false):
	floor=math.exp(-CERTAIN)
	return math.log(max(true,floor))-math.log(max(false,floor))

# === stats/core/phrases.py
SUREST_SHOWN=0.9999

def percent(share,against=None,down=False,finer=0):
	if against is not None and against<=SUREST_SHOWN<share and not down:return f"over {SUREST_SHOWN:.2%}"
	return full_percent(share,against,down,finer)

def full_percent(share,against=None,down=False,finer=0):
	if share>1-1e-12:return "over 99.9999999999%"
	if share<1e-6:return "under 0.0001%"
	places=max(1,math.ceil(-math.log10(min(share,1-share)))-1)+finer
	while against is not None and places<8 and 0<abs(share-against)<10**-(places+2):places+=1
	shown=math.floor(share*10**(places+2))/10**places if down else share*100
	return f"{shown:.{places}f}".rstrip("0").rstrip(".")+"%"

def figure(value,direction=0,against=None):
	if direction:
		digits=5
		while against and digits<12 and 0<abs(value/against-1)<10**(2-digits):digits+=1
		context=Context(prec=digits,rounding=ROUND_FLOOR if direction>0 else ROUND_CEILING)
		value=float(context.plus(Decimal(repr(value))))
	return f"{value:,.12g}"

def counted(count,noun):return f"{count:,.0f} {noun}{'' if count == 1 else 's'}"

# === stats/core/weibull.py
def log_ratio(top,bottom):return math.log(top)-math.log(bottom)

def scaled_value(base,log_factor):
	log_value=math.log(base)+log_factor
	if not abs(log_value)<708:raise InputError(OUT_OF_RANGE)
	return math.exp(log_value)

def cumulative_hazard_of(fraction):return-math.log1p(-fraction)

def cumulative_hazard_at(x,slope,theta):return float(np.exp(slope*log_ratio(x,theta)))if x else 0.0

def b_life(fraction,slope,theta):return scaled_value(theta,math.log(cumulative_hazard_of(fraction))/slope)

def mean_life(slope,theta):return scaled_value(theta,math.lgamma(1+1/slope))

def weibull_skewness(slope):
	c=1/min(slope,1e8)
	def excess(k):
		if c>0.01:return math.expm1(math.lgamma(1+k*c)-k*math.lgamma(1+c))
		return math.expm1(sum(zeta(n)*(k**n-k)*(-c)**n/n for n in range(2,14)))
	return float((excess(3)-3*excess(2))/excess(2)**1.5)

# === stats/core/questions.py
LOWER,UPPER,BOTH=1,-1,0

@dataclass(frozen=True)
class Limits:
	lower:float=-math.inf
	upper:float=math.inf
	@classmethod
	def of(cls,limit,side):return cls(lower=limit)if side==LOWER else cls(upper=limit)
	@classmethod
	def given(cls,lower,upper,pass_fail):
		if lower is not None and upper is not None and lower>=upper:raise InputError(f"lower ({figure(lower)}) must be below upper ({figure(upper)}). Check that they " "are not swapped.")
		if pass_fail:return cls(lower=0.0)
		if lower is None and upper is None:raise InputError("There is no limit. Give lower, upper or both.")
		return cls(-math.inf if lower is None else lower,math.inf if upper is None else upper)
	@property
	def side(self):
		if self.upper==math.inf:return LOWER
		return UPPER if self.lower==-math.inf else BOTH
	@property
	def ends(self):return{s:x for s,x in((LOWER,self.lower),(UPPER,self.upper))if math.isfinite(x)}

@dataclass(frozen=True)
class Answer:
	evidence:float
	confidence:float
	passed:bool=True
	@classmethod
	def at(cls,confidence):return cls(to_evidence(confidence),confidence)

@dataclass(frozen=True)
class Question:
	limits:Limits
	reliability:float
	required:Answer
	def answer(self,evidence,refuted=False):
		enough=evidence>=self.required.evidence-EVIDENCE_TOLERANCE
		return Answer(evidence,to_confidence(evidence),enough and not refuted)

_Limit=TypeVar("_Limit",float,Limits)

class Method(Protocol[_Limit]):
	def evidence(self,limit,reliability):...
	def reliability(self,limit,evidence):...
	def limit(self,reliability,evidence):...

def log_hazard_allowed(reliability,side):return math.log(-math.log(reliability)if side==LOWER else cumulative_hazard_of(reliability))

def reliability_of_hazard(log_hazard,side):
	hazard=math.exp(min(log_hazard,700))
	return math.exp(-hazard)if side==LOWER else-math.expm1(-hazard)

# === stats/core/finding.py
class Severity(IntEnum):
	NOTE=0
	WARNING=1

@dataclass(frozen=True)
class Finding:
	code:str
	severity:Severity
	figures:Mapping[str,Any]=field(default_factory=dict)

def noted(code,**figures):return Finding(code,Severity.NOTE,figures)

def warned(code,**figures):return Finding(code,Severity.WARNING,figures)

# === stats/core/sample.py
Floats=NDArray[np.float64]
Flags=NDArray[np.bool_]
Indexes=NDArray[np.intp]
MOST_RANKED=2_000_000

@dataclass(frozen=True,eq=False)
class Labels:
	codes:Indexes
	names:Sequence[str]
	header:str=""
	flag:str=""
	def take(self,rows):return replace(self,codes=self.codes[rows])

@dataclass(frozen=True)
class Doubt:
	kind:str
	place:str
	cell:str
	reread:object
	advice:str=""
	binding:bool=True

@dataclass(frozen=True,eq=False)
class Sample:
	low:Floats
	high:Floats
	counts:Floats
	readings:tuple[Finding,...]=()
	source:Callable[[int],str]=lambda row:f"Result {row + 1}"
	rows:Indexes|None=None
	pass_fail:bool=False
	doubts:tuple[Doubt,...]=()
	serial:Labels|None=None
	identifier:Labels|None=None
	lot:Labels|None=None
	subgroup:Labels|None=None
	mode:Labels|None=None
	stress:Floats|None=None
	labels:tuple[Labels,...]=()
	@classmethod
	def of(cls,values,failed,counts,**rest):
		sample=cls(values,np.where(failed,values,np.inf),counts,**rest)
		vars(sample).update(values=values,failed=failed,has_intervals=False)
		return sample
	@cached_property
	def failed(self):return self.high<np.inf
	@cached_property
	def values(self):return np.where(self.failed,self.high,self.low)
	@cached_property
	def within(self):return self.failed&(self.low<self.high)
	@cached_property
	def has_intervals(self):return bool(self.within.any())
	@cached_property
	def units(self):return int(self.counts.sum())
	@cached_property
	def failure_values(self):return self.values[self.failed]
	@cached_property
	def failure_counts(self):return self.counts[self.failed]
	@cached_property
	def failures(self):return int(self.failure_counts.sum())
	@property
	def suspensions(self):return self.units-self.failures
	@property
	def complete(self):return not(self.suspensions or self.has_intervals)
	@cached_property
	def largest(self):return float(self.values.max())
	@cached_property
	def positive(self):return not self._not_positive().any()
	@cached_property
	def logs(self):
		logs=np.log(self.values)
		logs-=logs.max()
		return logs
	@cached_property
	def timed(self):return not self.failures or bool(self.failure_values.max()<self.largest)
	@property
	def rankable(self):return self.failures<=MOST_RANKED and not self.has_intervals
	@cached_property
	def shows_slope(self):
		failures=self.failure_values
		if failures.size<2:return False
		least,most=float(failures.min()),float(failures.max())
		return least<most-1e-12*abs(most)
	@property
	def kind(self):
		if self.pass_fail:return "pass_fail"
		if self.has_intervals:return "intervals"
		return "lives" if self.suspensions else "measurements"
	def describe(self):return f"{counted(self.failures, 'failure')}, {counted(self.suspensions, 'suspension')}"
	@property
	def row_numbers(self):return np.arange(self.counts.size)if self.rows is None else self.rows
	def place(self,row):return self.source(row if self.rows is None else int(self.rows[row]))
	def take(self,rows):
		def taken(column):
			if isinstance(column,tuple):return tuple(map(taken,column))
			if isinstance(column,np.ndarray):return column[rows]
			return column.take(rows)if hasattr(column,"take")else column
		columns={each.name:taken(getattr(self,each.name))for each in fields(self)}
		columns["rows"]=self.row_numbers[rows]
		return Sample(**columns)
	def without_one(self,row):
		counts=self.counts.copy()
		counts[row]-=1
		return replace(self,counts=counts).take(counts>0)
	def require_slope(self):
		if not self.shows_slope:raise InputError(f"A slope needs two distinct failure values, and the sample has {self.describe()}" f"{', failing at one value' if self.failures > 1 else ''}. Add results, or give " "a known slope to a compliance function, which can then answer.")
	def require_positive(self):
		if not self.positive:
			row=int(self._not_positive().argmax())
			value=min(self.values[row],self.low[row]if self.low[row]>-np.inf else 0.0)
			raise InputError(f'{self.place(row)}: "{figure(value)}" is not above zero, as a life must be. ' "Correct it, or for measurements that can be zero or negative, choose the normal " "distribution.")
	def require_numbers(self):
		if self.pass_fail:raise InputError(f"{self.place(0)}: this needs values, not passes and fails. Use EXACT_CONFIDENCE " 'or VERDICT_TABLE with the distribution "count".')
	def require_values(self):
		self.require_numbers()
		if self.has_intervals:raise InputError(f"{self.place(int(self.within.argmax()))}: this method cannot use a value known " "only within an interval. EXACT_CONFIDENCE, VERDICT_TABLE and DISTRIBUTION_FIT " 'can, and so can WEIBULL_FIT with the method "mle".')
	def _not_positive(self):
		wrong=self.values<=0
		if self.has_intervals:wrong|=(self.low<0)&(self.low>-np.inf)
		return wrong

# === stats/core/rereading.py
_PERCENT_RATIO=10

class Percent(float):pass

def _missing_ends(sample,limits):
	above=[(limits.upper,np.inf)]if limits.upper<np.inf else[]
	if limits.lower==-np.inf or(above and limits.lower<=0 and sample.positive):return above
	return[(-np.inf,limits.lower),*above]

def with_units(low,high,sample,limits):
	size,added=len(sample.counts),np.arange(len(low))
	more=sample.take(np.r_[np.arange(size),np.full(len(low),sample.failed.argmax())])
	more.low[size:],more.high[size:],more.counts[size:]=low,high,1
	for unit in filter(None,(more.serial,more.identifier)):unit.codes[size:]=len(unit.names)+added
	serial,identifier=(unit and replace(unit,names=[*unit.names,*map(str,added)]) for unit in(more.serial,more.identifier))
	return[replace(more,serial=serial,identifier=identifier)]

def with_misses(units,sample,limits):return[with_units(np.full(units,low),np.full(units,high),sample,limits)[0] for low,high in _missing_ends(sample,limits)]

def rows_missed(rows,sample,limits):
	outside=(sample.high<limits.lower)|(sample.low>limits.upper)
	chosen=np.isin(sample.row_numbers,rows)&~outside
	return[replace(sample,low=np.where(chosen,low,sample.low),high=np.where(chosen,high,sample.high)) for low,high in(_missing_ends(sample,limits)if chosen.any()else())]

def in_percent(rows,sample,limits):
	chosen=np.isin(sample.row_numbers,rows)
	sizes=np.abs(sample.values[chosen])
	bare=[abs(end)for end in limits.ends.values()if not isinstance(end,Percent)]
	if not(bare and sizes.any()):return[]
	if max(bare)<=min(_PERCENT_RATIO*sizes.mean(),max(1,2*sizes.max())):return[]
	scale=np.where(chosen,100,1)
	return[replace(sample,low=sample.low*scale,high=sample.high*scale)]

def same_units(sample,limits):
	ages,at=np.unique(sample.values,return_inverse=True)
	total,failed=(np.bincount(at,sample.counts*rows)for rows in(1,sample.failed))
	counts=np.r_[np.diff(failed,prepend=0),total[-1]-failed[-1]]
	plain=sample.stress is None and not(sample.lot or sample.subgroup or sample.serial)
	if not plain or len(ages)<2 or np.ptp(total)or counts.min()<0:return[]
	return[Sample(np.r_[-np.inf,ages],np.r_[ages,np.inf],counts).take(counts>0)]

def statuses_turned(sample,limits):return[replace(sample,high=np.where(sample.failed,np.inf,sample.low),mode=None)]

# === intake/cells/values.py
Cells=Sequence[Any]

_ERROR_TEXT=re.compile(r"#(N/A|[A-Z][A-Z/0_]+[!?]|GETTING_DATA|#+)|Err:\d+")
_ERROR_CODES=range(-2146826288,-2146826188)
_NUMBER_FORMS={mark:re.compile(rf"([+-]?)(\d*|(?!.*[eE])[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}})" rf"(?:[{mark}](\d*))?([eE][+-]?\d+)? ?(%?)",re.ASCII,) for mark,group in(".,",",.")}
_BOUND_FORMS=re.compile(r"(?:>=?|\u2265)(?P<over>.+)|(?P<past>.+)\+|(?:<=?|\u2264)(?P<under>.+)" r"|(?P<start>.*[^.])(?:\.\.|\u2026)(?P<end>[^.].*)|[\[(](?P<left>.+), (?P<right>.+)[\])]")
_NULL_TYPES=("JsNull","NAType","NaTType")
_NUMBER_TYPOGRAPHY=str.maketrans("\u2019\u2212","'-")

@dataclass(frozen=True)
class CellOrigin:
	place:Callable[[int,int],str]=lambda row,column:f"Row {row + 1}, column {column + 1}"
	decimal:str=""
	decimal_fix:str="Enter it as a number, not as text."
	letters:Callable[[int],str]|None=None
	sheet_letters:Callable[[int],str]|None=None
	flags:Callable[...,str]|None=None
	def error(self,row,column,cause):return InputError(f"{self.place(row, column)}: {cause}")

RANGE_ORIGIN=CellOrigin()

def column_letters(number):
	rest,letter=divmod(number-1,26)
	return(column_letters(rest)if rest else "")+chr(ord("A")+letter)

def column_number(letters):return reduce(lambda n,letter:26*n+ord(letter)-ord("A")+1,letters.upper(),0)

def origin_at(address):
	match=re.fullmatch(r"(?:.*!)?\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})",cell_text(address))
	if match is None:raise InputError(f'{quoted_cell(address)} is no cell address. Give text such as "J8".')
	left,top=column_number(match[1]),int(match[2])
	def letters(column):return column_letters(left+column)
	return CellOrigin(lambda row,at:f"Cell {letters(at)}{top + row}",sheet_letters=letters)

def is_blank(cell):
	if isinstance(cell,str):return not cell.strip()
	return cell is None or type(cell).__name__ in _NULL_TYPES

def is_error_cell(cell):
	if isinstance(cell,str):return bool(_ERROR_TEXT.fullmatch(cell.strip()))
	return isinstance(cell,int)and cell in _ERROR_CODES

def cell_text(cell):
	if type(cell)is str:return " ".join(cell.split())
	if isinstance(cell,int)and cell.bit_length()>999:return "a huge number"
	text="" if is_blank(cell)else " ".join(str(cell).split())
	return text.removesuffix(".0")if isinstance(cell,float)else text

def quoted_cell(cell):
	text=cell_text(cell)
	return f'"{text[:40]}..."' if len(text)>40 else f'"{text}"'

def number_readings(text):
	text=re.sub(r"[\s\uff00-\uff19]",lambda m:normalize("NFKC",m[0]),text.strip())
	text=text.translate(_NUMBER_TYPOGRAPHY)
	readings={}
	for mark,form in _NUMBER_FORMS.items():
		if(match:=form.fullmatch(text))and(match[2]or match[3]):
			sign,whole,fraction,power,percent=match.groups("")
			whole=re.sub(r"\D","",whole)
			if percent:whole,fraction=whole[:-2],whole[-2:].zfill(2)+fraction
			readings[mark]=float(f"{sign}{whole}.{fraction}{power}")
	return readings

def written_ends(text):
	match=_BOUND_FORMS.fullmatch(text.strip())if len(text)<100 else None
	if match is None:return None
	low=(match["over"]or match["past"]or match["start"]or match["left"]or "").strip()
	high=(match["under"]or match["end"]or match["right"]or "").strip()
	return(low,high)if all(number_readings(end)for end in(low,high)if end)else None

def looks_numeric(cell):
	if isinstance(cell,str):return not cell[:1].isalpha()and bool(number_readings(cell)or written_ends(cell))
	return isinstance(cell,(float,int,Real,Decimal))and type(cell)not in(bool,np.timedelta64,)

def read_number(cell,origin=RANGE_ORIGIN):
	if is_error_cell(cell):raise InputError(f"the cell holds the error {cell}. Mend its formula, or clear it.")
	if is_blank(cell):raise InputError("the cell is empty. Enter a number.")
	if isinstance(cell,str):
		readings=number_readings(cell)
		if not readings:raise InputError(f"{quoted_cell(cell)} is not a number. Enter the number alone.")
		mark=origin.decimal
		if mark in("","?"):
			if len(set(readings.values()))>1 and(mark or "," in cell):
				either=" or ".join(map(cell_text,readings.values()))
				raise InputError(f"{quoted_cell(cell)} could mean {either}. {origin.decimal_fix}")
			mark=next(iter(readings))
		if mark not in readings:raise InputError(f'{quoted_cell(cell)} is no number where the decimal mark is "{mark}". ' +origin.decimal_fix)
		number=readings[mark]
	elif looks_numeric(cell):
		try:number=float(cell)
		except(OverflowError,ValueError):number=math.inf
	else:
		dated=isinstance(cell,date|clock|timedelta|np.datetime64)
		cause="is a date or time, not a number" if dated else "is not a number"
		raise InputError(f"{quoted_cell(cell)} {cause}. Enter a number, in a cell formatted as one.")
	if not math.isfinite(number):raise InputError(f"{quoted_cell(cell)} is not a finite number. Correct it, or clear it.")
	return Percent(number)if is_percent(cell)else number

def is_percent(cell):return isinstance(cell,Percent)or(isinstance(cell,str)and "%" in cell)

def plain_numbers(cells):
	kinds={float}if countOf(map(type,cells),float)==len(cells)else set(map(type,cells))
	if str in kinds and cells.count("")==countOf(map(type,cells),str):
		cells=[None if type(cell)is str else cell for cell in cells]
		kinds=kinds-{str}|{type(None)}
	if kinds<={float,int,type(None)}:
		with suppress(OverflowError):
			numbers=np.fromiter(cells,float,len(cells))
			blanks=cells.count(None)if type(None)in kinds else 0
			sound=(numbers>=_ERROR_CODES.stop)&np.isfinite(numbers)
			if np.count_nonzero(sound)+blanks==len(cells):return numbers
	return None

def read_number_column(cells,top,column,origin):
	numbers=plain_numbers(cells)
	if numbers is not None:return numbers
	numbers=np.full(len(cells),np.nan)
	for row,cell in enumerate(cells):
		if not is_blank(cell):
			try:numbers[row]=read_number(cell,origin)
			except InputError as error:raise origin.error(top+row,column,error)from None
	return numbers

def _frame_rows(frame):
	rows=frame.astype(object).where(frame.notna(),None).to_numpy().tolist()
	names=[*frame.columns]
	numbered=names in([None],[*range(len(names))])or(len(names)==1 and looks_numeric(names[0]))
	return rows if numbered else[names,*rows]

def as_rows(cells):
	if hasattr(cells,"notna"):return _frame_rows(cells.to_frame(cells.name)if cells.ndim==1 else cells)
	if isinstance(cells,np.ndarray):cells=(cells.astype(str)if cells.dtype.kind in "mM" else cells).tolist()
	rows=cells if isinstance(cells,(list,tuple,range))else[cells]
	if countOf(map(type,rows),list)<len(rows):return[[*r]if isinstance(r,(list,tuple))or getattr(r,"shape",None)else[r]for r in rows]
	return list(rows)

def as_columns(cells):
	rows=as_rows(cells)
	width=len(rows[0])if rows else 0
	columns:list[Cells]
	if countOf(map(len,rows),width)==len(rows):
		flat=reduce(iadd,rows,[])
		columns=[flat[c::width]for c in range(width)]
	else:columns=[*zip_longest(*rows)]
	height=0
	for column in columns:
		end=len(column)
		while end>height and is_blank(column[end-1]):end-=1
		height=end
	return[column[:height]for column in columns]

def first_filled(cells):
	for position,cell in enumerate(cells):
		if not is_blank(cell):return position
	return len(cells)

def table_extent(columns):
	starts=[*map(first_filled,columns)]
	return min(starts or[0]),[c for c,start in enumerate(starts)if start<len(columns[c])]

# === intake/cells/arguments.py
@dataclass(frozen=True)
class Argument:
	read:Callable[[Any],Any]
	help:str
	is_range:bool=False

def bounded(allowed,rule,help):
	def read(cell):
		number=read_number(cell)
		if allowed(number):return number
		hint=f"For {number:.12g} percent, type {number:.12g}%."
		meant_percent=1<number<=100 and allowed(number/100)and not allowed(1.5)
		raise InputError(f"{number:.12g} is not {rule}. {hint if meant_percent else 'Correct it.'}")
	return Argument(read,help)

any_number=partial(bounded,math.isfinite,"a number")
above_zero=partial(bounded,lambda x:x>0,"above zero")
from_zero=partial(bounded,lambda x:x>=0,"zero or more")
from_one=partial(bounded,lambda x:x>=1,"1 or more")
open_share=partial(bounded,lambda x:0<x<1,"strictly between 0 and 1")
closed_share=partial(bounded,lambda x:0<=x<=1,"from 0 to 1")
share_to_one=partial(bounded,lambda x:0<x<=1,"above 0 and at most 1")

def whole_from(least,help):
	rule=f"a whole number from {least} to 1e15"
	number=bounded(lambda x:least<=x<=1e15 and x%1==0,rule,help)
	return Argument(lambda cell:int(number.read(cell)),help)

def maybe_blank(argument,help):return Argument(lambda cell:None if is_blank(cell)else argument.read(cell),help)

# === stats/core/family.py
_Curve=Callable[[Any],Floats]

@dataclass(frozen=True)
class Base:
	log_pdf:_Curve
	log_cdf:_Curve
	log_sf:_Curve
	quantile:_Curve
	upper_quantile:_Curve
	def log_between(self,z,width):
		upper=z+width/2>0
		outer=np.where(upper,self.log_sf(z),self.log_cdf(z+width))
		inner=np.where(upper,self.log_sf(z+width),self.log_cdf(z))
		wide=outer+np.log(np.maximum(-np.expm1(inner-outer),1e-300))
		return np.where(width<1e-3,self.log_pdf(z+width/2)+np.log(width),wide)

def _extreme_hazard(z):return np.exp(np.minimum(z,600.0))

SMALLEST_EXTREME=Base(log_pdf=lambda z:z-_extreme_hazard(z),log_cdf=lambda z:np.log(-np.expm1(-np.exp(np.clip(z,-36,36))))+np.minimum(z+36,0),log_sf=lambda z:-_extreme_hazard(z),quantile=lambda p:np.log(-np.log1p(-np.exp(np.maximum(p,-36))))+np.minimum(p+36,0),upper_quantile=lambda p:np.log(-p),)
BELL_CURVE=Base(log_pdf=lambda z:-0.5*z*z-0.5*math.log(2*math.pi),log_cdf=log_ndtr,log_sf=lambda z:log_ndtr(-z),quantile=ndtri_exp,upper_quantile=lambda p:-ndtri_exp(p),)

@dataclass(frozen=True)
class Family:
	name:str
	title:str
	base:Base
	logged:bool
	def transform(self,x):
		if not self.logged:return np.asarray(x,float)
		with np.errstate(divide="ignore"):y=np.log(np.maximum(x,0.0))
		return y
	def restore(self,y):
		with np.errstate(over="ignore"):return np.asarray(np.exp(y)if self.logged else y,float)

WEIBULL=Family("weibull","Weibull",SMALLEST_EXTREME,logged=True)
LOGNORMAL=Family("lognormal","Lognormal",BELL_CURVE,logged=True)
NORMAL=Family("normal","Normal",BELL_CURVE,logged=False)
FAMILIES={family.name:family for family in(WEIBULL,LOGNORMAL,NORMAL)}

MEASUREMENT,UNKNOWN,COUNT="measurement","unknown","count"
ANY_SHAPE=(MEASUREMENT,UNKNOWN)
DISTRIBUTION_TITLES={MEASUREMENT:"Dimension or reading",UNKNOWN:"Life or strength",**{name:family.title for name,family in FAMILIES.items()},COUNT:"Count only",}
NOT_SURE="Not sure"

# === stats/numerics/quadrature.py
_NEGLIGIBLE=21.0

def even_nodes(low,high,step):return low+step*np.arange(math.ceil((high-low)/step)+1.0)

def log_integral(log_f,nodes):
	for _ in range(80):
		logs=np.fmax(log_f(nodes),-1e300)
		peak=float(logs.max())
		drop=peak-logs
		matter=(drop<_NEGLIGIBLE).nonzero()[0]
		first,last=int(matter[0]),int(matter[-1])
		step=float(nodes[-1]-nodes[0])/(nodes.size-1)
		low,high=nodes[first]-2*step,nodes[last]+2*step
		if first==0 or last==nodes.size-1:
			width=max(high-low,(nodes[-1]-nodes[0])*(last-first<3)*2)
			low,high=low-width*(first==0),high+width*(last==nodes.size-1)
			step=max(step,(high-low)/(nodes.size+16))
		else:
			excess=_coarseness(drop[first-1:last+2])
			if excess<=1:return peak+math.log(float(np.exp(-drop).sum())*step),nodes
			step/=min(1.2*excess,8)
		if not 0<high-low<2e5*step:break
		nodes=even_nodes(low,high,step)
	raise InputError(OUT_OF_RANGE)

def _coarseness(drop):
	if drop.size<5:return math.inf
	inner=drop[1:-1]
	second=drop[2:]+drop[:-2]-2*inner
	third=second[1:]-second[:-1]
	bend=float((np.abs(second)/(inner+7)).max())/0.115
	shoulder=float((np.abs(third)/(inner[1:]+inner[:-1]+2)).max())/0.015
	return max(math.sqrt(bend),math.cbrt(shoulder))

def even_chances(count,dimensions):
	index=np.arange(count)+0.5
	strides=np.array([(math.sqrt(5)-1)/2,math.sqrt(2),math.sqrt(3)])[:dimensions-1]
	return np.vstack([index/count,strides[:,None]*index%1])

# === stats/exact/noncentral.py
class NoncentralT:
	def __init__(self,n):
		self.n,spread=n,1/math.sqrt(2*n)
		nodes=even_nodes(-math.log1p(8*spread),8*spread+24/(n-1),0.2*spread)
		self._log_total,self._nodes=log_integral(self._log_weight,nodes)
	def evidence_above(self,score,z):
		def log_chance(above):
			root=math.sqrt(self.n)if above else-math.sqrt(self.n)
			def log_f(s):
				margins=z-score*np.exp(np.minimum(-s,300))
				logs=self._log_weight(s)+log_ndtr(root*margins)
				return logs
			return log_integral(log_f,self._nodes)[0]-self._log_total
		return evidence_of_tails(log_chance,z>score)
	def _log_weight(self,s):return s-self.n*(s+np.expm1(np.minimum(-2*s,600))/2)

# === stats/exact/allowance.py
FULL_AT_LAG=0.25
POWER_DELAY=3
FAILURE_HASTE=3

def timed_share(sample,hazard):
	if not sample.failures:return 1.0
	if not sample.timed:return 0.0
	last=float(sample.failure_values.max())
	if sample.has_intervals and sample.values[sample.within].max()==last:return 0.0
	lag=(sample.largest-last)/last/FULL_AT_LAG if sample.positive else 0.0
	if lag>=1:return 1.0
	later=sample.values>last
	hazards=hazard(np.append(last,sample.values[later]))
	expected=float((hazards[1:]-hazards[0])@sample.counts[later])
	return min(1.0,max(expected,lag))

def extra_power(share):return share**POWER_DELAY

def extra_failures(share,side,slope_known):
	if side!=LOWER:return 0.0
	return min(1.0,FAILURE_HASTE*share)*(1 if slope_known else 0.5)

# === stats/exact/windows.py
_SPLITS=2*np.sinh(np.linspace(-3.6,3.6,801))

@lru_cache(maxsize=8)
def share_windows(base,reliability):
	missed=math.log1p(-reliability)
	starts=base.quantile(missed+log_expit(_SPLITS))
	ends=base.upper_quantile(missed+log_expit(-_SPLITS))
	log_widths=np.log(np.maximum(ends-starts,1e-300))
	best=int(log_widths.argmin())
	roots=np.sqrt(log_widths-log_widths[best])
	return float(log_widths[best]),(roots[best:],starts[best:]),(roots[best::-1],ends[best::-1])

# === stats/fit/likelihood.py
_MOST_ROWS=150
_BINS_A_UNIT=12
_MOST_BINS=4000
_LEAST_RATE_POWER=1.25

class Likelihood:
	def __init__(self,sample,family):
		self.base=family.base
		y,counts=family.transform(sample.values),sample.counts
		lowest,highest=float(y.min()),float(y.max())
		self.centre=lowest/2+highest/2
		self.unit=highest/2-lowest/2 or 1.0
		u=(y-self.centre)/self.unit
		measured,widths=sample.failed,np.zeros(u.size)
		if sample.has_intervals:
			measured=sample.failed&~sample.within
			widths[sample.within]=(y-family.transform(sample.low))[sample.within]/self.unit
		open_below=np.isinf(widths)
		failures=u[sample.failed]
		spread=float(failures.std())if failures.size>1 else 0.0
		bin_width=max(spread/_BINS_A_UNIT,2/_MOST_BINS)
		def rows(chosen):return _gathered(u[chosen],counts[chosen],bin_width)
		self._measured,self._above,self._below=map(rows,(measured,~sample.failed,open_below))
		bounded=(widths>0)&~open_below
		self._within=_gathered_intervals(u[bounded],widths[bounded],counts[bounded],bin_width)
		self.measured_units=float(self._measured[1].sum())
		self.bounded_units=self.measured_units+float(self._within[2].sum())
		self.missing_power=max(_LEAST_RATE_POWER-self.bounded_units,0.0)
		self.log_jacobian=-self.measured_units*math.log(self.unit)
		if family.logged:self.log_jacobian-=float(counts[measured]@y[measured])
	def at(self,shift,rate):
		base,total=self.base,self.measured_units*np.log(rate)+np.zeros_like(shift)
		shift,rate=shift[...,None],rate[...,None]
		for curve,(u,counts)in((base.log_pdf,self._measured),(base.log_sf,self._above),(base.log_cdf,self._below),):
			if u.size:total+=curve(rate*u-shift)@counts
		starts,widths,counts=self._within
		if starts.size:total+=base.log_between(rate*starts-shift,rate*widths)@counts
		result=total
		return result
	def moments(self):
		u,counts=self._measured
		mean=float(counts@u)/self.measured_units
		return mean,math.sqrt(counts@(u-mean)**2/self.measured_units)
	def total_cumulative_hazard(self,shift,rate):
		u=np.concatenate([self._measured[0],self._above[0],self._within[0]])
		counts=np.concatenate([self._measured[1],self._above[1],self._within[2]])
		return-(self.base.log_sf(rate[...,None]*u-shift[...,None])@counts)

def _gathered(u,counts,width):
	if u.size<=_MOST_ROWS:
		distinct,index=np.unique(u,return_inverse=True)
		return distinct,np.bincount(index,counts,distinct.size).astype(float)
	index=((u+1)/width).astype(np.intp)
	offsets=u-index*width
	totals,firsts,seconds=(np.bincount(index,counts*offsets**k)for k in range(3))
	(used,)=totals.nonzero()
	means=firsts[used]/totals[used]
	spreads=np.sqrt(np.maximum(seconds[used]/totals[used]-means*means,0))
	means+=used*width
	return np.concatenate([means-spreads,means+spreads]),np.tile(totals[used]/2,2)

def _gathered_intervals(tops,widths,counts,bin_width):
	keys=tops+1j*widths
	if tops.size>_MOST_ROWS:keys=np.rint(tops/bin_width*4)+1j*np.rint(widths/bin_width*4)
	index=np.unique(keys,return_inverse=True)[1]
	totals=np.bincount(index,counts).astype(float)
	tops,widths=(np.bincount(index,counts*each)/totals for each in(tops,widths))
	return tops-widths,widths,totals

# === stats/numerics/roots.py
def solve_rising(f,x,reach):
	low,high,last=-math.inf,math.inf,math.inf
	for attempt in range(300):
		value,derivative=f(x)
		step=-value/derivative if 0<derivative<math.inf else math.nan
		if abs(value)<1e-7:return x+step if abs(step)<reach else x
		if value<0:low=x
		else:high=x
		if math.isinf(high-low):
			if attempt>8 or not abs(step)<reach:
				step=math.copysign(reach,-value)
				reach*=2
		elif high-low<=1e-14*abs(x):return x
		elif not(low<x+step<high and abs(step)<0.7*last):step=(low+high)/2-x
		x,last=x+step,abs(step)
	raise InputError(OUT_OF_RANGE)

def least_whole(enough,low,most,slack=0):
	high=low+1
	while not enough(high):
		if high>=most:return None
		low,high=high,min(3*high,most)
	while high-low>max(1,slack*high):
		middle=(low+high)//2
		low,high=(low,middle)if enough(middle)else(middle,high)
	return high

def solve_by_secants(f,x,reach,edge):
	last=x+reach/16,f(x+reach/16)
	def with_slope(trial):
		nonlocal last
		value=f(max(-edge,min(trial,edge)))
		slope=(value-last[1])/(trial-last[0])if trial!=last[0]else 0.0
		last=trial,value
		return(0.0,0.0)if abs(trial)>edge and value*trial<0 else(value,slope)
	root=solve_rising(with_slope,x,reach)
	return root if abs(root)<=edge else math.copysign(math.inf,root)

def solve_peaks(f,x):
	low,high,reach,nudge=np.full(x.size,-np.inf),np.full(x.size,np.inf),2.0,1e-3
	for _ in range(100):
		left,middle,right=f(x[:,None]+nudge*np.array([-1.0,0,1])).T
		slope=(right-left)/(2*nudge)
		curvature=np.fmax((2*middle-left-right)/nudge**2,1e-6)
		low,high=np.where(slope>0,x,low),np.where(slope<0,x,high)
		trial=x+np.clip(slope/curvature,-reach,reach)
		if(np.abs(slope)<0.01*np.sqrt(curvature)).all():return trial,curvature
		astray=(trial<low)|(trial>high)
		x,reach=trial,1.5*reach
		x[astray]=(low[astray]+high[astray])/2
	raise InputError(OUT_OF_RANGE)

# === stats/fit/families.py
PLAUSIBLE_ODDS=1000
CLEAR_OF_ZERO=4
WEIBULL_ODDS=5
_LEAST_TREND=1.645
_STENCIL=np.array([-1.0,0.0,1.0])

@dataclass(frozen=True)
class FamilyFit:
	family:Family
	location:float
	scale:float
	log_likelihood:float
	likelihood:Likelihood
	se_log_scale:float=0.0
	orthogonal_z:float=0.0
	def score(self,x):return(float(self.family.transform(x))-self.location)/self.scale
	def value(self,z):return self.family.restore(self.location+self.scale*z)
	def fraction_below(self,x):return float(np.exp(self.family.base.log_cdf(self.score(x))))
	def placed(self,shift,rate):
		own_rate=rate*(self.likelihood.unit/self.scale)
		return shift+rate*((self.location-self.likelihood.centre)/self.scale),own_rate

@dataclass(frozen=True)
class CandidateFits:
	fits:dict[str,FamilyFit]
	plausible:list[str]

def can_fit(sample,family):
	if sample.pass_fail or(family.logged and not sample.positive):return False
	if not sample.has_intervals:return sample.shows_slope
	top,bottom=sample.low.max(),sample.high.min()
	if sample.failures<2 or top-bottom<=1e-12*abs(bottom):return False
	bounded=sample.failed&np.isfinite(family.transform(sample.low))
	return bool(bounded.any()or _trend(sample,family)>_LEAST_TREND)

def _trend(sample,family):
	y,share=family.transform(sample.values),sample.failures/sample.units
	y=y-np.average(y,weights=sample.counts)
	variance=share*(1-share)*(sample.counts@y**2)
	return float(sample.counts@(y*sample.failed)/np.sqrt(variance))

def require_fit(sample,family):
	sample.require_numbers()
	if family.logged:sample.require_positive()
	if not sample.has_intervals:sample.require_slope()
	elif not can_fit(sample,family):raise InputError("A fit needs two failures, and rows that no single value could explain. With units " "inspected once, more must have failed at the later ages. Add results, or judge these " "by the count.")

def fit_family(sample,family):
	likelihood,nudge=Likelihood(sample,family),1e-4
	shift,rate=_flat_start(sample,likelihood)
	def moved(slide,stretch):return likelihood.at(shift*(1+stretch)+slide,rate*(1+stretch))
	for _ in range(200):
		near=moved(nudge*_STENCIL[:,None],nudge*_STENCIL[None,:])
		by_slide,by_stretch=near[:,1],near[1]
		g1,g2=(float(f[2]-f[0])/(2*nudge)for f in(by_slide,by_stretch))
		h11,h22=(float(2*f[1]-f[0]-f[2])/nudge**2 for f in(by_slide,by_stretch))
		h12=float(near[0,2]+near[2,0]-near[0,0]-near[2,2])/(4*nudge**2)
		floor=1e-7*(1+abs(float(near[1,1])))
		h11=max(h11,floor)
		orthogonal_z=-h12/h11
		h22=max(h22+orthogonal_z*h12,floor)
		stretch=(g2+orthogonal_z*g1)/h22
		slide=g1/h11+orthogonal_z*stretch
		size=max(abs(slide),abs(stretch))
		length=1.0
		if size>1e-3:
			lengths=min(1.0,0.8/max(-stretch,1e-9),30/size)*2.0**-np.arange(10)
			gains=np.nan_to_num(moved(slide*lengths,stretch*lengths),nan=-np.inf)
			length=float(lengths[gains.argmax()])
		shift,rate=shift*(1+length*stretch)+length*slide,rate*(1+length*stretch)
		if size<1e-6:return _fit_at(family,likelihood,shift,rate,h22**-0.5,orthogonal_z)
	raise InputError(OUT_OF_RANGE)

def _flat_start(sample,likelihood):
	if sample.complete and likelihood.base is BELL_CURVE:
		mean,deviation=likelihood.moments()
		return mean/deviation,1/deviation
	share=math.log(sample.failures/(sample.units+sample.failures))
	return-float(likelihood.base.quantile(share)),1.5

def fit_location(sample,family,scale):
	likelihood=Likelihood(sample,family)
	rate=np.array([likelihood.unit/scale])
	shift,_=solve_peaks(lambda shifts:likelihood.at(shifts,rate),rate.copy())
	return _fit_at(family,likelihood,float(shift[0]),float(rate[0]))

def _fit_at(family,likelihood,shift,rate,*shape):
	scale=likelihood.unit/rate
	peak=float(likelihood.at(np.array(shift),np.array(rate)))+likelihood.log_jacobian
	return FamilyFit(family,likelihood.centre+shift*scale,scale,peak,likelihood,*shape)

def fit_shapes(sample):
	fits={name:fit_family(sample,f)for name,f in FAMILIES.items()if can_fit(sample,f)}
	return CandidateFits(fits,plausible_shapes(sample,fits))

def _clear_of_zero(sample,fit):return fit.family.logged or not sample.positive or fit.location>=CLEAR_OF_ZERO*fit.scale

def plausible_shapes(sample,fits):
	sensible={n:fit.log_likelihood for n,fit in fits.items()if _clear_of_zero(sample,fit)}
	least=max(sensible.values(),default=0.0)-math.log(PLAUSIBLE_ODDS)
	return sorted((name for name in sensible if sensible[name]>=least),key=lambda n:-sensible[n])

def dimension_shapes(sample,candidates):
	fits,plausible=candidates.fits,candidates.plausible
	if WEIBULL.name not in plausible or NORMAL.name not in fits:return plausible
	others=max(fit.log_likelihood for name,fit in fits.items()if name!=WEIBULL.name)
	preferred=fits[WEIBULL.name].log_likelihood-others>=math.log(WEIBULL_ODDS)
	if preferred or not _clear_of_zero(sample,fits[NORMAL.name]):return plausible
	return[name for name in plausible if name!=WEIBULL.name]

# === stats/numerics/interpolation.py
def cubic_between(table,places):
	index=np.clip(places.astype(np.intp),1,table.shape[1]-3)
	t=places-index
	before,start,end,after=(table[:,index+k]for k in(-1,0,1,2))
	bends=(2-t)*(before-2*start+end)+(1+t)*(start-2*end+after)
	values=start+t*(end-start)+t*(t-1)/6*bends
	return values

class RunningShares:
	def __init__(self,densities):
		self.densities=densities/densities.sum(axis=1,keepdims=True)
		trapezoids=self.densities.cumsum(axis=1)-self.densities/2
		slopes=np.gradient(self.densities,axis=1)
		slopes[:,1:-1]-=np.diff(slopes,2)*(11/60)
		self.shares=trapezoids-slopes/12
	def before(self,rows,places):
		height,width=self.shares.shape
		places=np.clip(places,0,width-1)
		column=np.minimum(places.astype(np.intp),width-2)
		row,t=rows.astype(np.intp),places-column
		cells=np.array([row,np.minimum(row+1,height-1)])*width+column
		start,rate=self.shares.take(cells),self.densities.take(cells)
		rise,end_rate=self.shares.take(cells+1)-start,self.densities.take(cells+1)
		near,far=start+t*(rise+(1-t)*((1-t)*(rate-rise)-t*(end_rate-rise)))
		shares=np.clip(near+(rows-row)*(far-near),0.0,1.0)
		return shares

# === stats/exact/posterior.py
_DEPTH=18.0
_SINH_GRID_SCALE=3.0
_SLICE_NODES=np.linspace(-7,7,57)
_LONE_SLICE_NODES=np.linspace(-22,22,2201)
_LEAST_CURVATURE=0.25
_STEPS_PER_WIDTH=7
_MOST_FAILURES=1e10

@dataclass(frozen=True)
class _ConditionalSlices:
	rates:Floats
	rows:Floats
	densities:Floats
	peaks:Floats
	widths:Floats

def fitted_timed_share(sample,fit):
	def hazard(x):return-fit.family.base.log_sf((fit.family.transform(x)-fit.location)/fit.scale)
	return timed_share(sample,hazard)

class LocationScalePosterior:
	def __init__(self,sample,fit,*,by_clock=False):
		self.fit,self.timed=fit,1.0 if by_clock else fitted_timed_share(sample,fit)
		missing=fit.likelihood.missing_power if fit.se_log_scale else 0.0
		self._rate_power=extra_power(self.timed)+missing
		self._likelihood_power=min(1.0,_MOST_FAILURES/sample.failures)
		self._v=_SLICE_NODES if fit.se_log_scale else _LONE_SLICE_NODES
		self._offsets=_SINH_GRID_SCALE*np.sinh(self._v/_SINH_GRID_SCALE)
		self._s,log_totals=(self._span()if fit.se_log_scale else(np.zeros(1),self._fill(np.zeros(1))))
		self._table=np.array([log_totals-log_totals.max(),self._peaks,np.log(self._widths)])
		self._plain=RunningShares(self._densities)
		self._fine_s=np.zeros(1)
		if fit.se_log_scale:
			first,last=self._s[np.flatnonzero(self._table[0]>-_DEPTH)[[0,-1]]]
			step=min(self._s[1]-self._s[0],self._widths[log_totals.argmax()]/_STEPS_PER_WIDTH)
			self._fine_s=np.linspace(first,last,min(math.ceil((last-first)/step-1e-9),2000)+1)
		self._fine=self._slices(self._fine_s)
		self._shares=self._fine.densities/self._fine.densities.sum()
	@property
	def scales(self):return self.fit.scale*np.exp(self._fine_s)
	def share_above(self,score,z,side):
		slices=self._fine
		return 1-float(self._shares@self._below(slices,score*slices.rates-z,side))
	def share_between(self,lower,upper,reliability):
		narrowest,lower_edge,upper_edge=share_windows(self.fit.family.base,reliability)
		widest=math.log(upper-lower)-narrowest
		first,last=self._fine_s[[0,-1]]
		if widest<=first:return 0.0
		slices,shares,roots=self._fine,self._shares,np.sqrt(np.maximum([widest],0))
		if self.fit.se_log_scale:
			count=2*self._fine_s.size
			start,end=math.sqrt(max(widest-last,0)),math.sqrt(widest-first)
			roots=start+(end-start)*(np.arange(count)+0.5)/count
			slices=self._slices(widest-roots*roots)
			whole=self._fine.densities.sum()*(self._fine_s[1]-first)
			shares=slices.densities*roots*(2*(end-start)/count/whole)
		least=self._below(slices,lower*slices.rates-np.interp(roots,*lower_edge),LOWER)
		most=self._below(slices,upper*slices.rates-np.interp(roots,*upper_edge),UPPER)
		return float(shares@np.maximum(most-least,0))
	def survival(self,score):
		chances=np.exp(self.fit.family.base.log_sf(score*np.exp(-self._s)[:,None]-self._shifts))
		totals=np.exp(self._table[0])
		return float(totals@(self._plain.densities*chances).sum(axis=1)/totals.sum())
	def parameter_draws(self,count):
		by_scale,by_shift=even_chances(count,2)
		s,shifts=self.draws(by_scale,by_shift,UPPER)
		scales=self.fit.scale*np.exp(s)
		return self.fit.location+shifts*scales,scales
	def draws(self,by_scale,by_shift,side):
		s=np.interp(by_scale,self._shares.cumsum()-self._shares/2,self._fine_s)
		slices,places=self._slices(s),np.zeros(s.size)
		for stride in(self._v.size-1)/2.0**np.arange(1,15):
			short=self._side(side).before(slices.rows,places+stride)<by_shift
			places[short]+=stride
		v=self._v[0]+places*(self._v[1]-self._v[0])
		return s,slices.peaks+slices.widths*_SINH_GRID_SCALE*np.sinh(v/_SINH_GRID_SCALE)
	def normal_approximation(self,s,side):
		densities=self._side(side).densities
		means=densities@self._offsets
		variances=(densities@self._offsets**2-means**2)*self._widths**2
		table=np.array([self._table[0],self._peaks+means*self._widths,variances])
		inside=np.clip(s,self._s[0],self._s[-1])
		logs,means,variances=cubic_between(table,self._rows(inside.ravel())).reshape(3,*s.shape)
		return np.where(s==inside,logs,-np.inf),means,np.abs(variances)
	def _span(self):
		error=min(self.fit.se_log_scale/math.sqrt(self._likelihood_power),1.0)
		failures=self.fit.likelihood.bounded_units*self._likelihood_power
		power=failures-1+self._rate_power
		low,high=-1.15*math.log1p(8*error),6.5*error+_DEPTH/power
		for _ in range(8):
			s=even_nodes(low,high,max(0.3*error,(high-low)/400))
			log_totals=self._fill(s)
			short=log_totals[[0,-1]]>log_totals.max()-_DEPTH+2
			if not short.any():return s,log_totals
			low,high=low*(1.6 if short[0]else 1),high*(1.6 if short[1]else 1)
		raise InputError(OUT_OF_RANGE)
	def _fill(self,s):
		rates=np.exp(-s)[:,None]
		def log_likelihood(shifts):return self._likelihood_power*self.fit.likelihood.at(*self.fit.placed(shifts,rates))
		self._peaks,curvatures=solve_peaks(log_likelihood,self.fit.orthogonal_z*np.expm1(-s))
		self._widths=(curvatures+_LEAST_CURVATURE)**-0.5
		self._shifts=self._peaks[:,None]+self._widths[:,None]*self._offsets
		logs=log_likelihood(self._shifts)
		tops=logs.max(axis=1)
		self._densities=np.exp(logs-tops[:,None])*np.cosh(self._v/_SINH_GRID_SCALE)
		totals=tops+np.log(self._densities.sum(axis=1)*self._widths)
		return totals+(1-self._rate_power)*s
	@cached_property
	def _guarded(self):
		power=extra_failures(self.timed,LOWER,not self.fit.se_log_scale)
		if not power:return self._plain
		placed=self.fit.placed(self._shifts,np.exp(-self._s)[:,None])
		hazards=np.maximum(self.fit.likelihood.total_cumulative_hazard(*placed),1e-100)
		return RunningShares(self._densities*hazards**power)
	def _side(self,side):return self._guarded if side==LOWER else self._plain
	def _rows(self,s):
		rows=(s-self._s[0])/(self._s[1]-self._s[0])
		return np.clip(rows,0,self._s.size-1)
	def _slices(self,s):
		rows,table=np.zeros(s.size),self._table
		if self.fit.se_log_scale:
			rows=self._rows(s)
			table=cubic_between(table,rows)
		return _ConditionalSlices(np.exp(-s),rows,np.exp(table[0]),table[1],np.exp(table[2]))
	def _below(self,slices,shifts,side):
		v=_SINH_GRID_SCALE*np.arcsinh((shifts-slices.peaks)/(_SINH_GRID_SCALE*slices.widths))
		return self._side(side).before(slices.rows,(v-self._v[0])/(self._v[1]-self._v[0]))

# === stats/exact/any_family.py
TABLE_DOUBT=1e-7
_FARTHEST=1e9

class FamilyMethod:
	def __init__(self,sample,side,fit):
		self.sample,self.side,self.fit,self._base=sample,side,fit,fit.family.base
		closed_form=sample.complete and self._base is BELL_CURVE
		self._noncentral=NoncentralT(sample.units)if closed_form else None
		self._error=math.sqrt(1/sample.failures+4*fit.se_log_scale**2)
	@cached_property
	def posterior(self):return LocationScalePosterior(self.sample,self.fit)
	@property
	def timed(self):return fitted_timed_share(self.sample,self.fit)
	def evidence(self,limit,reliability):
		lower,upper=self.fit.score(limit.lower),self.fit.score(limit.upper)
		if upper==-math.inf:return-CERTAIN
		if lower==-math.inf and upper==math.inf:return CERTAIN
		if lower==-math.inf:return self._one_sided(upper,self.z_needed(reliability,UPPER),UPPER)
		if upper==math.inf:return self._one_sided(lower,self.z_needed(reliability,LOWER),LOWER)
		return self._two_sided(lower,upper,reliability)
	def reliability(self,limit,evidence):
		inside=self.fit.fraction_below(limit.upper)-self.fit.fraction_below(limit.lower)
		start=to_evidence(min(max(inside,1e-6),1-1e-6))-evidence*self._error
		odds=solve_by_secants(lambda odds:evidence-self.evidence(limit,float(expit(odds))),min(max(start,-20),20),4*self._error,edge=30,)
		return float(expit(min(odds,30)))
	def limit(self,reliability,evidence):
		if self.side==BOTH:return self._interval(reliability,evidence)
		side,z=self.side,self.z_needed(reliability,self.side)
		def score(margin):return z-side*self._error*math.sinh(margin)
		margin=solve_by_secants(lambda margin:self._one_sided(score(margin),z,side)-evidence,math.asinh(evidence/1.7),1.0,edge=20,)
		return Limits.of(self._value(score(margin)),side)
	def surprised(self,x,high,rate):
		score=self.fit.score(x)
		if(self._base.log_sf if high else self._base.log_cdf)(score)>math.log(rate):return False
		above=self.posterior.survival(held_score(score))
		return(above if high else 1-above)<=rate
	def _interval(self,reliability,evidence):
		def scores(reach):
			tail=-math.log(2)-math.exp(reach)
			return float(self._base.quantile(tail)),float(self._base.upper_quantile(tail))
		reach=solve_by_secants(lambda reach:self._two_sided(*scores(reach),reliability)-evidence,math.log(-math.log1p(-reliability))+min(max(evidence,0),5)*self._error/2,2*self._error,edge=25,)
		if math.isinf(reach):raise InputError(OUT_OF_RANGE)
		return Limits(*map(self._value,scores(reach)))
	def _value(self,score):
		limit=float(self.fit.value(score))
		if not math.isfinite(self.fit.score(limit)):raise InputError(OUT_OF_RANGE)
		return limit
	def z_needed(self,reliability,side):
		quantile=self._base.upper_quantile if side==LOWER else self._base.quantile
		return float(quantile(math.log(reliability)))
	def _one_sided(self,score,z,side):
		if self._noncentral:return side*self._noncentral.evidence_above(held_score(score),z)
		return side*table_evidence(self.posterior.share_above(held_score(score),z,side))
	def _two_sided(self,lower,upper,reliability):
		lower,upper=held_score(lower),held_score(upper)
		share=self.posterior.share_between(lower,upper,reliability)if lower<upper else 0.0
		return table_evidence(share)

def held_score(score):return min(max(score,-_FARTHEST),_FARTHEST)

def table_evidence(share,doubt=TABLE_DOUBT):
	if math.isnan(share):raise InputError(OUT_OF_RANGE)
	return to_evidence(min(max(share,doubt),1-doubt))

# === stats/exact/count.py
CONTRADICTION_RATE=0.05

@dataclass(frozen=True)
class Tally:
	met:float
	missed:float
	doubtful:float
	left_out:float
	@property
	def against(self):return self.missed+self.doubtful

def count_evidence(met,missed,reliability):
	if not met:return evidence_of_chances(0,1)
	shown,unshown=(betainc(missed+1,met,1-reliability),betainc(met,missed+1,reliability),)
	return evidence_of_chances(float(shown),float(unshown))

def misses_allowed(units,reliability,evidence):
	def too_many(places):
		found=count_evidence(max(units+1-places,0),places-1,reliability)
		return found<evidence-EVIDENCE_TOLERANCE
	return(least_whole(too_many,0,units+1)or units+1)-2

class Count:
	def __init__(self,sample,side):self.sample,self.side=sample,side
	def tally(self,limit):
		sample=self.sample
		met=float(sample.counts@((sample.low>=limit.lower)&(sample.high<=limit.upper)))
		left_out=0.0
		if limit.side==LOWER:left_out=float(sample.counts@(~sample.failed&(sample.low<limit.lower)))
		missed=self.sure_misses(limit)
		return Tally(met,missed,sample.units-met-missed-left_out,left_out)
	def evidence(self,limit,reliability):
		tally=self.tally(limit)
		return count_evidence(tally.met,tally.against,reliability)
	def reliability(self,limit,evidence):
		tally=self.tally(limit)
		if not tally.met:return 0.0
		return float(betaincinv(tally.met,tally.against+1,to_confidence(-evidence)))
	def limit(self,reliability,evidence):
		sample=self.sample
		sample.require_numbers()
		if self.side==BOTH:
			places=misses_allowed(sample.units,reliability,evidence)+1
			found=Limits(self._ordered(sample.low,places//2),-self._ordered(-sample.high,(places+1)//2),)
		else:
			ends=np.unique(sample.low if self.side==LOWER else-sample.high).tolist()
			def short(end):
				found=self.evidence(Limits.of(self.side*end,self.side),reliability)
				return math.isfinite(end)and found<evidence-EVIDENCE_TOLERANCE
			first_short=bisect.bisect_left(ends,True,key=short)
			end=ends[first_short-1]if first_short else-math.inf
			found=Limits.of(self.side*end,self.side)
		if len(found.ends)<(2 if self.side==BOTH else 1):raise InputError(f"By counting alone, {counted(sample.units, 'unit')} with these results cannot " "show that reliability at that confidence for any limit. Test more, ask for less, " "or use a distribution or a known slope that fits.")
		return found
	def sure_misses(self,limit):
		outside=np.zeros(self.sample.counts.size,bool)
		for side,end in limit.ends.items():outside|=self._best_cases[side]<side*end
		return float(self.sample.counts@outside)
	def most_reliability(self,missed):
		if not missed:return 1.0
		return 1-float(betaincinv(missed,self.sample.units-missed+1,CONTRADICTION_RATE))
	def contradicts(self,limit,reliability):return reliability>self.most_reliability(self.sure_misses(limit))
	def uncontradicted(self,limit,reliability):
		if not self.contradicts(limit,reliability):return limit
		units=self.sample.units
		too_many=least_whole(lambda m:reliability>self.most_reliability(m),0,units)or units
		place=(too_many-1)//len(limit.ends)+1
		eased={side:side*min(side*end,self._ordered(self._best_cases[side],place)) for side,end in limit.ends.items()}
		return Limits(eased.get(LOWER,-math.inf),eased.get(UPPER,math.inf))
	@cached_property
	def _best_cases(self):
		low,high=self.sample.low,self.sample.high
		ends={LOWER:high,UPPER:-low}
		if self.side==LOWER and not self.sample.has_intervals:return ends
		return{side:np.where(low<high,np.nextafter(x,-np.inf),x)for side,x in ends.items()}
	def _ordered(self,values,place):
		if place<1:return-math.inf
		order=np.argsort(values)
		return float(values[order[np.searchsorted(self.sample.counts[order].cumsum(),place)]])

# === stats/exact/marginal.py
_LAST_SCORE=8.0
_SCORES_A_UNIT=4
_ANGLES=np.linspace(0,math.pi/2,25)
_BASE_NODES=np.arange(-38,8.1,0.5)

@cache
def base_variance(base):
	weights=np.exp(base.log_pdf(_BASE_NODES))
	return float(np.cov(_BASE_NODES,aweights=weights,ddof=0))

def marginal_quantiles(base,ratios,scores):
	scores,variance=scores.clip(-_LAST_SCORE,_LAST_SCORE),base_variance(base)
	standard=scores[None]
	if base is not BELL_CURVE:
		by_angle=cubic_between(_quantile_table(base),(scores+_LAST_SCORE)*_SCORES_A_UNIT)
		standard=cubic_between(by_angle.T,np.arctan(ratios/variance**0.5)/_ANGLES[1]).T
	quantiles=np.sqrt(ratios**2+variance)[:,None]*standard
	return quantiles

@cache
def _quantile_table(base):
	grid,normal=np.linspace(-3.05,1.85,70),np.arange(-9,9.1,0.5)
	x,close=3*np.sinh(grid)[:,None],np.linspace(0,grid.size-1,1000)
	wanted=np.arange(-_LAST_SCORE,_LAST_SCORE+0.1,1/_SCORES_A_UNIT)
	table=[]
	for angle in _ANGLES:
		within,between=math.cos(angle)/base_variance(base)**0.5,math.sin(angle)
		if between<within:
			z,weights=(x-between*normal)/within,BELL_CURVE.log_pdf(normal)
			tails=base.log_cdf(z),base.log_sf(z)
		else:
			z,weights=(x-within*_BASE_NODES)/between,base.log_pdf(_BASE_NODES)
			tails=log_ndtr(z),log_ndtr(-z)
		below,above=(logsumexp(tail+weights,axis=1)-logsumexp(weights)for tail in tails)
		scores=np.sign(below-above)*-ndtri_exp(np.minimum(below,above).clip(-200,0))
		smooth=np.maximum.accumulate(cubic_between(scores[None],close)[0])
		table.append(np.interp(wanted,smooth,3*np.sinh(grid[0]+close*(grid[1]-grid[0]))))
	return np.array(table)

# === stats/fit/group_likelihood.py
_HERMITE_NODES,_HERMITE_WEIGHTS=np.polynomial.hermite_e.hermegauss(9)
_BINS_A_SCALE=24
_WIDE_RATIO=0.5
_ENTRIES_AT_ONCE=20_000

class _Rows:
	def __init__(self,codes,scores,widths,counts):
		order=np.argsort(codes,kind="stable")
		self.codes,self.scores=codes[order],scores[order]
		self.widths,self.counts=widths[order],counts[order]
		self.groups,self.starts=np.unique(self.codes,return_index=True)
	def sums(self,terms):
		sums=np.add.reduceat(terms*self.counts,self.starts,axis=-1)
		return sums

class _GroupSet:
	def __init__(self,base,codes,low,high,counts,rises):
		self.base,self.rises,self.size=base,rises,int(codes.max())+1
		measured,above,below=low==high,np.isinf(high),np.isinf(low)
		scores,none=np.where(below,high,low),np.zeros(low.size)
		def total(terms):return np.bincount(codes,counts*terms,self.size).astype(float)
		self.units,self.measured=total(none+1),total(measured*1.0)
		self.failures=np.maximum(total(1.0-above),1)
		self.centres=total(scores)/self.units
		self.means=total(scores*measured)/np.maximum(self.measured,1)
		self.squares=total((scores-self.means[codes])**2*measured)
		self.ends=np.full(self.size,-np.inf)
		np.maximum.at(self.ends,codes,scores*(rises or 1))
		self._summed=None
		if base is not BELL_CURVE:
			reached=counts*~below
			self._summed=_Rows(codes,scores-self.ends[codes]*(rises or 1),none,reached)
		scatter=math.sqrt(counts@(scores-self.centres[codes])**2/counts.sum())or 1.0
		def binned(chosen):
			widths=np.where(above|below,0.0,high-low)[chosen]
			keys=np.rint(np.array([scores[chosen],widths])*(_BINS_A_SCALE/scatter))
			first,index=np.unique(np.vstack([codes[chosen],keys]),axis=1,return_index=True,return_inverse=True)[1:]
			totals,starts,spans=(np.bincount(index.ravel(),counts[chosen]*x).astype(float) for x in(1,scores[chosen],widths))
			return _Rows(codes[chosen][first],starts/totals,spans/totals,totals)
		def between(z,width):return base.log_between(z,width)-(base.log_sf(z)if self._summed else 0)
		curves=[(above&(base is BELL_CURVE),lambda z,_:base.log_sf(z)),(below,lambda z,_:base.log_cdf(z)),(~(measured|above|below),between),]
		self._censored=[(binned(chosen),curve)for chosen,curve in curves if chosen.any()]
		self.work=self.size+sum(rows.codes.size for rows,_ in self._censored)
	def log_likelihood(self,shift,rate,ratio):
		n,fixed=self.measured,0.0*rate
		if self.base is BELL_CURVE:fixed=-(rate**2)*self.squares/2-n*math.log(2*math.pi)/2
		if self.base is BELL_CURVE and not self._censored:
			spread=1+n*ratio**2
			logs=-(n*(rate*self.means-shift)**2/spread+np.log(spread))/2
		else:logs=self._integrated(shift,rate,ratio)
		total=(fixed+logs).sum(axis=-1)
		return total
	def _integrated(self,shift,rate,ratio):
		log_sum=None
		if rows:=self._summed:
			terms=np.exp(np.minimum(rate*rows.scores,600))
			log_sum=np.log(rows.sums(terms)+1e-300)+rate*self.ends*(self.rises or 1)
		by_parts=(ratio>_WIDE_RATIO)&bool(self.rises)
		def log_f(u):
			logs,a=self._given(u,rate,log_sum),(u-shift)/ratio
			plain=logs-a*a/2-np.log(ratio*math.sqrt(2*math.pi))
			if not by_parts.any():return plain
			steepness=np.abs(self._given(u+1e-4,rate,log_sum)-logs)*1e4
			parts=logs+np.log(steepness+1e-300)+log_ndtr(-self.rises*a)
			return np.where(by_parts,parts,plain)
		u,width=self._start(shift,rate,ratio,log_sum,by_parts)
		for _ in range(3 if self._censored or self.rises else 1):
			left,middle,right=log_f(u+np.multiply.outer([-0.5,0,0.5],width))
			curvature=np.clip(4*(2*middle-left-right),0.1,1e4)
			u=u+width*np.clip((right-left)/curvature,-8,8)
			width=width/np.sqrt(curvature)
		logs=log_f(u+np.multiply.outer(_HERMITE_NODES,width))
		top=logs.max(axis=0)
		weights=_HERMITE_WEIGHTS*np.exp(_HERMITE_NODES**2/2)
		found=top+np.log(np.tensordot(weights,np.exp(logs-top),1)*width)
		return found
	def _start(self,shift,rate,ratio,log_sum,by_parts):
		if self.rises:
			quantile=self.base.upper_quantile if self.rises>0 else self.base.quantile
			own=rate*self.ends*self.rises-quantile(-1/self.units)
		else:own=rate*self.centres
		if log_sum is not None and self.rises>=0:own=np.where(log_sum>-600,log_sum-np.log(self.failures),own)
		gap,spread=own-shift,self.failures*ratio**2
		short=gap/(1+spread)
		if log_sum is not None:short=np.minimum(short,np.log1p(np.maximum(gap,0)/spread))
		width=ratio/np.sqrt(1+spread)+0*gap
		if not self.rises:return own-short,width
		free=np.where(by_parts,own,shift)
		return np.where(self.rises*gap>0,own-short,free),np.where(by_parts,0.8,width)
	def _given(self,u,rate,log_sum):
		z=rate*self.means-u
		if log_sum is None:logs=z*z*(self.measured/-2)
		else:logs=self.measured*z-np.exp(np.minimum(log_sum-u,600))
		for rows,curve in self._censored:
			terms=curve(rate*rows.scores-u[...,rows.codes],rate*rows.widths)
			logs[...,rows.groups]+=rows.sums(terms)
		return logs

class GroupLikelihood:
	def __init__(self,sample,codes,fit):
		family,counts=fit.family,sample.counts
		low,high=((family.transform(ends)-fit.location)/fit.scale for ends in(sample.low,sample.high))
		measured=low==high
		def all_rows(chosen):return~np.isin(codes,codes[~chosen])
		rises=all_rows(np.isinf(high)).astype(int)-all_rows(np.isinf(low))
		closed=all_rows(measured)&(family.base is BELL_CURVE)
		self._sets=[]
		for kind in np.unique(kinds:=np.where(closed,2,rises)):
			rows=kinds==kind
			own=np.unique(codes[rows],return_inverse=True)[1]
			direction=0 if kind==2 else int(kind)
			self._sets.append(_GroupSet(family.base,own,low[rows],high[rows],counts[rows],direction))
		self.work,self._rows=sum(each.work for each in self._sets),counts.size
		self._measured=float(counts@measured)
		self.log_jacobian=-self._measured*math.log(fit.scale)
		if family.logged:self.log_jacobian-=float(counts[measured]@np.log(sample.values[measured]))
	def at(self,shifts,rates,ratios):
		flat=shifts.reshape(-1,shifts.shape[-1],1)
		rate=rates.reshape(-1,1,1)
		ratio=np.maximum(ratios,1e-4).repeat(rates.shape[1])[:,None,None]
		step=max(1,_ENTRIES_AT_ONCE//max(self.work*flat.shape[1],self._rows//10))
		parts=[sum(each.log_likelihood(flat[at],rate[at],ratio[at])for each in self._sets) for at in(slice(start,start+step)for start in range(0,len(flat),step))]
		logs=np.concatenate(parts).reshape(shifts.shape)
		return logs+self._measured*np.log(rates)[...,None]

# === stats/exact/group_posterior.py
GROUP_TABLE_DOUBT=1e-6
_LAMBDA_DEPTH=16.0
_REACH=6.0
_FINE_NODES=64,40,41
_NODES_BY_SIZE={25:21,400:11,math.inf:5}
_MISS_SPLITS=2*np.sinh(np.linspace(-3.2,3.2,81))

def _nodes_for(size):return next(nodes for most,nodes in _NODES_BY_SIZE.items()if size<=most)

class GroupPosterior:
	def __init__(self,sample,codes,fit):
		self.fit,self.groups=fit,int(codes.max())+1
		self.per_group=max(sample.failures/self.groups,1.0)
		self._variance=base_variance(fit.family.base)
		self._likelihood=GroupLikelihood(sample,codes,fit)
		self._locate(sample,codes)
		self._tabulate(sample.failures)
	def share_above(self,score,z):
		base=self.fit.family.base
		below,above=float(base.log_cdf(z)),float(base.log_sf(z))
		normal_score=ndtri_exp(below)if below<above else-ndtri_exp(above)
		return 1-float(self.weights@self._below(self._shifts_at(score,normal_score)))
	def share_between(self,lower,upper,reliability):
		least,most=self.allowed_shifts(lower,upper,reliability)
		return float(self.weights@np.maximum(self._below(most)-self._below(least),0))
	def allowed_shifts(self,lower,upper,reliability):
		missed=math.log1p(-reliability)
		if math.isinf(upper-lower):
			edge=float(ndtri_exp(missed))
			return self._shifts_at(lower,edge),self._shifts_at(upper,-edge)
		base,tails=self.fit.family.base,ndtri_exp(missed+log_expit(_MISS_SPLITS))
		starts=marginal_quantiles(base,self._ratios,tails)
		ends=marginal_quantiles(base,self._ratios,-tails[::-1])
		rates=self.rates.reshape(self._ratios.size,-1)
		least,most=np.zeros((2,*rates.shape))
		for row,widths in enumerate(np.maximum(ends-starts,1e-300)):
			best=int(widths.argmin())
			roots,spare=(np.sqrt(widths-widths[best]),rates[row]*(upper-lower)-widths[best],)
			room=np.sqrt(np.maximum(spare,0))
			least[row]=rates[row]*lower-np.interp(room,roots[best:],starts[row,best:])
			most[row]=rates[row]*upper-np.interp(room,roots[best::-1],ends[row,best::-1])
		return least.ravel(),most.ravel()
	def parameter_draws(self,count):
		by_cell,by_shift=even_chances(count,2)
		cells=np.searchsorted(self.weights.cumsum()[:-1],by_cell)
		shares=np.maximum.accumulate(self._shares.shares[cells],axis=1)
		after=(shares<by_shift[:,None]).sum(axis=1).clip(1,self._offsets.size-1)
		left,right=(shares[np.arange(count),after-k]for k in(1,0))
		places=after-1+((by_shift-left)/np.maximum(right-left,1e-300)).clip(0,1)
		offsets=np.interp(places,np.arange(self._offsets.size),self._offsets)
		shifts=self._centres[cells]+self._widths[cells]*offsets
		return self._parameters(shifts,self.rates[cells],self.ratios[cells])
	def normal_approximation(self):
		means,squares=(self._shares.densities@self._offsets**k for k in(1,2))
		return self._centres+means*self._widths,(squares-means**2)*self._widths**2
	@cached_property
	def estimate(self):
		places=np.linspace(0,self._steps.size-1,2000)
		lambdas,(log_rates,locations,*_,log_totals)=self._between(places)
		best=int(log_totals.argmax())
		rate=np.exp(log_rates[best])
		found=self._parameters(locations[best]*rate,rate,self._ratio(lambdas[best]))
		return float(found[0]),float(found[1]),float(found[2])
	@property
	def between_share(self):
		_,sigma,tau=self.estimate
		return tau**2/(tau**2+self._variance*sigma**2)
	def _parameters(self,shifts,rates,ratios):
		scales=self.fit.scale/rates
		return self.fit.location+shifts*scales,scales,ratios*scales
	def _ratio(self,lambdas):
		ratios=np.sqrt(np.expm1(np.maximum(lambdas,0))*self._variance/self.per_group)
		return ratios
	def _locate(self,sample,codes):
		y=self.fit.family.transform(sample.values)/self.fit.scale
		sizes=np.bincount(codes,sample.counts)
		means=np.bincount(codes,sample.counts*y)/sizes
		between=sizes*(means-np.average(means,weights=sizes))**2
		within=float(sample.counts@(y-means[codes])**2)or 1e-3*between.sum()
		freedom=max(min(sample.units-self.groups,sample.failures),1)
		squares=between.sum()/(self.groups-1),within/(sample.units-self.groups)
		centre=math.log(max(squares[0]/squares[1],1.0))
		spread=math.sqrt(2/(self.groups-1)+2/freedom)
		low=max(centre-_REACH*spread-2*_LAMBDA_DEPTH/freedom,0.0)
		high=centre+_REACH*spread+2*_LAMBDA_DEPTH/(self.groups-1)
		def first_guess(lambdas):
			inflation=1+np.outer(self._ratio(lambdas)**2/self._variance,sizes)
			total,level=within+(between/inflation).sum(axis=1),np.zeros(lambdas.size)
			log_rates=np.log((within+between.sum())/total)/2
			log_widths=np.log1p(np.expm1(lambdas)/self.per_group)/2-1
			return np.array([log_rates,level,level,level-2,log_widths])
		known=None
		for _ in range(30):
			stretch=min(1.5,(high-low)/4)
			ends=np.arcsinh((np.array([low,high])-centre)/stretch)
			self._steps=np.linspace(ends[0],ends[1],max(_nodes_for(self.groups),7))
			self._centre,self._stretch=centre,stretch
			lambdas=centre+stretch*np.sinh(self._steps)
			start=first_guess(lambdas)
			if known:start+=[np.interp(lambdas,known[0],row)for row in known[1]]
			self._peaks=self._climb(self._ratio(lambdas),start)
			known=lambdas,self._peaks[:-1]-first_guess(lambdas)
			close,table=self._between(np.linspace(0,lambdas.size-1,400))
			drop=table[-1].max()-table[-1]
			first,last=close[np.flatnonzero(drop<_LAMBDA_DEPTH+1)[[0,-1]]]
			short_low=low>0 and drop[0]<_LAMBDA_DEPTH-2
			short_high=drop[-1]<_LAMBDA_DEPTH-2
			if not(short_low or short_high)and last-first>0.55*(high-low):return
			room,centre=last-first+(high-low)/100,float(close[drop.argmin()])
			low,high=(max(low-2*(high-low)if short_low else first-room/20,0.0),high+2*(high-low)if short_high else last+room/20,)
			if low>200:break
		raise InputError(OUT_OF_RANGE)
	def _climb(self,ratios,start):
		rate,drift,(error,width)=np.exp(start[0]),start[2].copy(),np.exp(start[3:])
		shift,stencil=start[1]*rate,np.array([-0.5,0.0,0.5])
		for _ in range(60):
			steps=(rate*error)[:,None]*stencil
			shifts=(shift[:,None]+drift[:,None]*steps)[...,None]
			shifts=shifts+width[:,None,None]*stencil
			near=self._likelihood.at(shifts,rate[:,None]+steps,ratios)
			by_rate,by_shift=near[:,:,1].T,near[:,1].T
			g_rate,g_shift=(f[2]-f[0]for f in(by_rate,by_shift))
			h_rate,h_shift=(4*(2*f[1]-f[0]-f[2])for f in(by_rate,by_shift))
			h_shift=np.maximum(h_shift,0.02)
			lean=(near[:,0,0]+near[:,2,2]-near[:,0,2]-near[:,2,0])/h_shift
			h_rate=np.maximum(h_rate-lean**2*h_shift,0.02)
			stride,slide=(g_rate+lean*g_shift)/h_rate,g_shift/h_shift
			stretch,farthest=np.clip(stride*error,-0.5,1.0),2*np.sqrt(1+ratios**2)
			drift+=lean*width/(rate*error)
			shift=shift+drift*rate*stretch+np.clip(slide*width,-farthest,farthest)
			rate=rate*(1+stretch)
			error,width=np.minimum(error/np.sqrt(h_rate),1.0),width/np.sqrt(h_shift)
			gain=stride**2*h_rate+slide**2*h_shift
			if gain.max()<0.1 and np.abs(np.log([h_rate,h_shift])).max()<0.7:
				peaks=near[:,1,1]+gain/2
				self.log_likelihood=float(peaks.max())+self._likelihood.log_jacobian
				logs=np.log([rate,error,width])
				total=peaks-logs[0]+logs[1]+logs[2]
				return np.array([logs[0],shift/rate,drift,logs[1],logs[2],total])
		raise InputError(OUT_OF_RANGE)
	def _between(self,places):
		steps=np.interp(places,np.arange(self._steps.size),self._steps)
		return self._centre+self._stretch*np.sinh(steps),cubic_between(self._peaks,places)
	def _lattice(self,places,shares):
		lambdas,table=self._between(places)
		log_rate,location,drift,log_error,log_width=table[:-1,:,None]
		peak,reach=np.exp(log_rate),np.exp(log_error)*_REACH/3
		least=np.maximum(1-reach,0.05)
		roots=least+(1+reach-least)*shares
		rates=peak*roots**3
		cell=(1+reach-least)*np.hypot(self._stretch,lambdas-self._centre)[:,None]
		log_prior=np.log(cell/(roots*rates))+log_width
		centres=location*peak+drift*(rates-peak)
		return self._ratio(lambdas),rates,centres,np.exp(log_width)+0*rates,log_prior
	def _tabulate(self,failures):
		count,coarse=_nodes_for(min(failures,self._likelihood.work)),self._steps.size
		reach,evenly=_REACH+8/math.sqrt(failures),np.linspace(0,1,count)
		ratios,rates,centres,widths,_=self._lattice(np.arange(float(coarse)),evenly)
		shifts=centres[...,None]+widths[...,None]*reach*(2*evenly-1)
		logs=self._likelihood.at(shifts,rates,ratios)
		logs=np.fmax(logs,np.nanmax(logs,axis=(1,2),keepdims=True)-60)
		middles=[(np.arange(size)+0.5)/size for size in _FINE_NODES]
		for shares in middles:
			spread=cubic_between(np.eye(len(logs)),shares*(len(logs)-1))
			logs=np.tensordot(logs,spread,(0,0))
		self._offsets=reach*(2*middles[2]-1)
		self._ratios,*cells=self._lattice(middles[0]*(coarse-1),middles[1])
		self.rates,self._centres,self._widths,log_prior=(each.ravel()for each in cells)
		self.ratios=self._ratios.repeat(_FINE_NODES[1])
		logs=logs.reshape(self.rates.size,-1)+log_prior[:,None]
		densities=np.exp(np.maximum(logs-logs.max(),-200))
		self.weights=densities.sum(axis=1)/densities.sum()
		self._shares=RunningShares(densities)
	def _shifts_at(self,score,normal_score):
		quantiles=marginal_quantiles(self.fit.family.base,self._ratios,np.array([normal_score]))
		shifts=self.rates*score-quantiles.repeat(_FINE_NODES[1])
		return shifts
	def _below(self,shifts):
		offsets,rows=(shifts-self._centres)/self._widths,np.arange(float(shifts.size))
		return self._shares.before(rows,(offsets-self._offsets[0])/(self._offsets[1]-self._offsets[0]))

# === stats/core/resolution.py
_MOST_DECIMALS=15
_ENOUGH_VALUES=10_000

def decimal_places(values):
	values=values[::values.size//_ENOUGH_VALUES+1]
	for places in range(_MOST_DECIMALS):
		values=values[np.abs(values.round(places)-values)>1e-12*np.abs(values)]
		if not values.size:return places
	return _MOST_DECIMALS

def censor_zeros(sample):
	if sample.pass_fail or sample.positive or sample.largest<=0:return sample
	zero=(sample.low==0)&(sample.high==0)
	below=0.5*10.0**-decimal_places(sample.values)
	note=noted("zero_reading",place=sample.place(int(zero.argmax())),below=below)
	low,high=np.where(zero,-np.inf,sample.low),np.where(zero,below,sample.high)
	censored=replace(sample,low=low,high=high,readings=(*sample.readings,note))
	return censored if censored.positive else sample

# === stats/exact/combined.py
class LeastOf:
	def __init__(self,methods):self.methods=methods
	def evidence(self,limit,reliability):return min(method.evidence(limit,reliability)for method in self.methods)
	def reliability(self,limit,evidence):
		least=self.methods[0].reliability(limit,evidence)
		for method in self.methods[1:]:
			if least==1 or(least>0 and method.evidence(limit,least)<evidence):least=min(least,method.reliability(limit,evidence))
		return least
	def limit(self,reliability,evidence):
		found=[method.limit(reliability,evidence)for method in self.methods]
		return Limits(min(each.lower for each in found),max(each.upper for each in found))

class Uncontradicted:
	def __init__(self,method,count):self.method,self.count=method,count
	def evidence(self,limit,reliability):
		evidence=self.method.evidence(limit,reliability)
		if evidence>0 and self.count.contradicts(limit,reliability):return self.count.evidence(limit,reliability)
		return evidence
	def reliability(self,limit,evidence):
		reliability=self.method.reliability(limit,evidence)
		if evidence<=0:return reliability
		return min(reliability,self.count.most_reliability(self.count.sure_misses(limit)))
	def limit(self,reliability,evidence):
		limit=self.method.limit(reliability,evidence)
		return self.count.uncontradicted(limit,reliability)if evidence>0 else limit

# === stats/fit/power_sums.py
_SERIES=np.arange(9)

class PowerSums:
	def __init__(self,sample):
		self.failures=sample.failures
		self.logs,self.counts=sample.logs,sample.counts
		first=self.counts*self.logs
		self.mean_log=float(first[sample.failed].sum())/max(self.failures,1)
		self._moments=np.array([self.counts,first,first*self.logs])
		self._bins={}
	def moments(self,slope):
		total,first,second=(self._moments@np.exp(slope*self.logs)).tolist()
		mean=first/total
		return total,mean,second/total-mean*mean
	def log_sums(self,slopes):
		level=math.frexp(float(slopes.max()))[1]
		level+=level+1 in self._bins
		if(self.logs.size>400 and math.ldexp(-self.logs.min(),min(level,99))<self.logs.size/20):
			centres,terms=self._binned(level)
			series=(slopes[:,None]/math.ldexp(5,level))**_SERIES
		else:centres,terms,series=self.logs,self.counts[:,None],np.ones(1)
		size=max(1,200_000//centres.size)
		blocks=[np.exp(slopes[start:start+size,None]*centres)@terms for start in range(0,slopes.size,size)]
		sums=(np.concatenate(blocks)*series).sum(axis=1)
		return np.log(sums)
	def _binned(self,level):
		if level not in self._bins:
			density=math.ldexp(5,level)
			places=np.rint(self.logs*-density)
			offsets=self.logs*density+places
			index,term,terms=places.astype(np.intp),self.counts,[]
			for k in _SERIES:
				terms.append(np.bincount(index,term)/math.factorial(k))
				term=term*offsets
			self._bins[level]=np.arange(terms[0].size)/-density,np.array(terms).T
		return self._bins[level]

def likeliest_slope(groups,power):
	curvature=1.0
	def score(log_slope):
		nonlocal curvature
		slope,value,curvature=math.exp(log_slope),-1.0,1.0
		for group in groups:
			_,mean,variance=group.moments(slope)
			share=slope*group.failures/power
			value+=share*(mean-group.mean_log)
			curvature+=share*slope*variance
		return value,curvature
	least=-power/sum(group.failures*group.mean_log for group in groups)
	slope=math.exp(solve_rising(score,math.log(1.6*least),2.0))
	return slope,1/math.sqrt(power*curvature)

# === stats/exact/slope_posterior.py
@dataclass(frozen=True)
class Slopes:
	values:Floats
	log_sums:list[Floats]
	log_weights:Floats

class SlopePosterior:
	def __init__(self,groups,power,timed=0.0):
		power+=extra_power(timed)
		self.groups,self.power,self.timed=groups,power,timed
		mode,self.spread=likeliest_slope(self.groups,power+1)
		self.centre=math.log(mode)
		self._nodes=even_nodes(self.centre-7*self.spread-20/(power+1),self.centre+1.15*math.log1p(8*self.spread),0.3*self.spread,)
		self._slopes=self.at(self._nodes)
		self.log_total=0.0
		self.log_total=self.log_mean(lambda slopes:0.0)
		self.bulk=self._nodes
	def at(self,log_slopes):
		slopes=np.exp(np.minimum(log_slopes,600.0))
		log_sums=[group.log_sums(slopes)for group in self.groups]
		log_weights=(self.power+1)*(log_slopes-self.centre)
		for group,log_sum in zip(self.groups,log_sums,strict=True):log_weights+=group.failures*(slopes*group.mean_log-log_sum)
		return Slopes(slopes,log_sums,log_weights)
	def log_mean(self,log_g):
		def log_f(nodes):
			if nodes is not self._nodes:self._nodes,self._slopes=nodes,self.at(nodes)
			return self._slopes.log_weights+log_g(self._slopes)
		return log_integral(log_f,self._nodes)[0]-self.log_total
	def last_nodes(self):
		log_step=math.log(self._nodes[1]-self._nodes[0])
		return self._slopes,self._slopes.log_weights+(log_step-self.log_total)
	def quantiles(self,chances):
		nodes=np.linspace(self.bulk[0],self.bulk[-1],8*self.bulk.size)
		shares=np.exp(self.at(nodes).log_weights-self.log_total)
		below=(np.cumsum(shares)-shares/2)/shares.sum()
		return np.exp(np.interp(chances,below,nodes))

class KnownSlope:
	def __init__(self,sample,slope):
		self.groups,self.spread=[PowerSums(sample)],0.0
		self.timed=_weibull_timed_share(sample,self.groups[0],slope)
		slopes=np.array([slope])
		self._slopes=Slopes(slopes,[self.groups[0].log_sums(slopes)],np.zeros(1))
	def log_mean(self,log_g):return float(log_g(self._slopes)[0])
	def last_nodes(self):return self._slopes,self._slopes.log_weights
	def quantiles(self,chances):return np.full(chances.shape,self._slopes.values[0])

def slope_posterior_of(sample):
	sample.require_slope()
	sums=PowerSums(sample)
	return SlopePosterior([sums],sample.failures-2,_weibull_timed_share(sample,sums,None))

def _weibull_timed_share(sample,sums,known):
	def hazard(x):
		slope=known or likeliest_slope([sums],sample.failures)[0]
		powers=(x/sample.largest)**slope
		return powers*sample.failures/sums.moments(slope)[0]
	return timed_share(sample,hazard)

# === stats/numerics/gamma_tails.py
def log_gamma_density(shape,t):
	x=np.exp(np.minimum(t,600.0))*np.maximum(t-599.0,1.0)
	return shape*t-x-math.lgamma(shape)

def log_gamma_tail(shape,t,above):
	x=np.exp(np.minimum(t,600.0))
	tail=(gammaincc if above else gammainc)(shape,x)
	floor,terms=(1e-280,4)if shape<1e5 else(1e-5,30)
	logs=np.log(np.maximum(tail,floor))
	far=tail<floor
	if far.any():
		x=x[far]
		gap,stride=(x-shape+1,2)if above else(shape-x,1)
		fraction=gap+stride*terms
		for k in range(terms,0,-1):fraction=gap+stride*(k-1)+k*(shape-k if above else x)/fraction
		logs[far]=log_gamma_density(shape,t[far])-np.log(fraction)
	return logs

# === stats/exact/weibull_integral.py
SUSPENSIONS_ALONE=("Suspensions alone cannot show that values stay below a limit. Add measured values.")

class Exact:
	def __init__(self,sample,side,slope=None):
		self.sample,self.side,self.slope=sample,side,slope
		self.posterior=slope_posterior_of(sample)if slope is None else KnownSlope(sample,slope)
		self.shape=sample.failures+extra_failures(self.posterior.timed,side,slope is not None)
		if not self.shape:raise InputError(SUSPENSIONS_ALONE)
		self._bulk,log_shares=self.posterior.last_nodes()
		self._shares=np.exp(log_shares)
		self._mode=int(log_shares.argmax())
	def evidence(self,limit,reliability):
		log_hazard=log_hazard_allowed(reliability,self.side)
		gap=log_ratio(self.sample.largest,limit)
		typical=self._log_totals(self._bulk,log_hazard,gap)[self._mode]
		return self.side*evidence_of_tails(lambda below:self._log_tail(log_hazard,gap,not below),likely=bool(typical>math.log(self.shape)),)
	def reliability(self,limit,evidence):
		gap=log_ratio(self.sample.largest,limit)
		return reliability_of_hazard(self._invert(gap,evidence,for_gap=False),self.side)
	def limit(self,reliability,evidence):
		gap=self._invert(log_hazard_allowed(reliability,self.side),evidence,for_gap=True)
		return scaled_value(self.sample.largest,-gap)
	def log_survival(self,x):
		gap=log_ratio(self.sample.largest,x)
		return self.posterior.log_mean(lambda slopes:-self.shape*np.logaddexp(0,-self._log_totals(slopes,0.0,gap)))
	@staticmethod
	def _log_totals(slopes,log_hazard,gap):return slopes.log_sums[0]+slopes.values*gap+log_hazard
	def _log_tail(self,log_hazard,gap,above):return self.posterior.log_mean(lambda at:log_gamma_tail(self.shape,self._log_totals(at,log_hazard,gap),above))
	def _invert(self,given,evidence,for_gap):
		odds=self.side*evidence
		above=odds>0
		target=-float(np.logaddexp(0,abs(odds)))
		edges=(-1500.0,1500.0)if for_gap else(-60.0,7.0)
		def place(unknown):return(given,unknown)if for_gap else(unknown,given)
		def miss(trial):
			unknown=_within(trial,*edges)
			log_tail=self._log_tail(*place(unknown),above)
			slopes,log_shares=self.posterior.last_nodes()
			density=log_gamma_density(self.shape,self._log_totals(slopes,*place(unknown)))
			rates=np.exp(log_shares+density-log_tail)
			rate=float(rates@slopes.values if for_gap else rates.sum())
			excess=target-log_tail if above else log_tail-target
			return(0.0 if excess*(trial-unknown)<0 else excess),rate
		unit=float(self._bulk.values[self._mode])if for_gap else 1.0
		middle=float(digamma(self.shape))
		start=(middle-self._log_totals(self._bulk,*place(0.0))[self._mode])/unit
		misses=self._log_totals(self._bulk,*place(start))-middle
		width=math.sqrt(self._shares@(misses*misses)+1/self.shape)/unit
		start+=width*ndtri(to_confidence(_within(odds,-6,6)))
		root=solve_rising(miss,_within(start,*edges),min(2*width,edges[1]))
		return root if root==_within(root,*edges)else math.copysign(math.inf,root)

def _within(value,low,high):return max(low,min(float(value),high))

def goal_log_hazard(sample,goal_slope,goal_theta):
	slopes,_=KnownSlope(sample,goal_slope).last_nodes()
	return float(slopes.log_sums[0][0])+goal_slope*log_ratio(sample.largest,goal_theta)

# === stats/fit/ranks.py
def benard_rank(order,n):return(order-0.3)/(n+0.4)

@dataclass(frozen=True)
class Ranks:
	values:Floats
	at_risk:Floats
	orders:Floats
	fractions:Floats

def rank_failures(sample):
	if not sample.rankable:raise InputError(f"At most {MOST_RANKED:,} failures can be ranked. " 'Use the method "mle" or an EXACT_ function.')
	n=sample.units
	rows=np.argsort(sample.values)
	values,counts,failed=sample.values[rows],sample.counts[rows],sample.failed[rows]
	earlier=np.searchsorted(values[~failed],values[failed])
	suspended_before=np.append(0,np.cumsum(counts[~failed]))[earlier]
	ties=counts[failed].astype(np.intp)
	at_risk=n-np.repeat(suspended_before,ties)-np.arange(sample.failures)
	steps=np.cumprod(np.append(n+1.0,at_risk)[:-1]/(at_risk+1))
	orders=np.cumsum(steps)
	return Ranks(np.repeat(values[failed],ties),at_risk,orders,benard_rank(orders,n))

# === stats/fit/fitting.py
FIT_METHODS=("rry","rrx","mle")

@dataclass(frozen=True)
class Fit:
	slope:float
	theta:float

def fit_weibull(sample,method="rry",ranks=None):
	if sample.has_intervals and method=="mle":
		require_fit(sample,WEIBULL)
		return as_weibull(fit_family(sample,WEIBULL))
	sample.require_values()
	sample.require_slope()
	if method=="mle":
		sums=PowerSums(sample)
		slope,_=likeliest_slope([sums],sample.failures)
		log_theta=math.log(sums.moments(slope)[0]/sample.failures)/slope
	else:
		centre_x,centre_y,xx,xy,yy=_rank_sums(sample,ranks or rank_failures(sample))
		slope=xy/xx if method=="rry" else yy/xy
		log_theta=centre_x-centre_y/slope
	return Fit(slope,scaled_value(sample.largest,log_theta))

def as_weibull(fit):return Fit(1/fit.scale,scaled_value(1.0,fit.location))

def plot_r_squared(sample,ranks):
	_,_,xx,xy,yy=_rank_sums(sample,ranks)
	return min(xy*xy/(xx*yy),1.0)

def _rank_sums(sample,ranks):
	x=np.log(ranks.values)-math.log(sample.largest)
	y=np.log(-np.log1p(-ranks.fractions))
	centre_x,centre_y=float(x.mean()),float(y.mean())
	x,y=x-centre_x,y-centre_y
	return centre_x,centre_y,float(x@x),float(x@y),float(y@y)

# === stats/exact/study.py
class IntegralMethod:
	def __init__(self,exact):self.exact,self.side,self.timed=exact,exact.side,exact.posterior.timed
	def evidence(self,limit,reliability):
		end=limit.ends[self.side]
		return self.exact.evidence(end,reliability)if end>0 else self.side*CERTAIN
	def reliability(self,limit,evidence):
		end=limit.ends[self.side]
		return self.exact.reliability(end,evidence)if end>0 else float(self.side==LOWER)
	def limit(self,reliability,evidence):return Limits.of(self.exact.limit(reliability,evidence),self.side)
	def surprised(self,x,high,rate):
		log_survival=self.exact.log_survival(x)
		return(math.exp(log_survival)if high else-math.expm1(log_survival))<=rate

class Study:
	def __init__(self,sample,side,distribution="weibull",slope=None):
		if slope is not None:
			if distribution not in(WEIBULL.name,*ANY_SHAPE):raise InputError(f'slope: only a Weibull has one. Leave it out, or change "{distribution}" to ' '"weibull".')
			distribution=WEIBULL.name
		with naming("sample"):require_suits(sample,distribution)
		self.given,self.distribution,self.slope=sample,distribution,slope
		self.sample=censor_zeros(sample)if distribution in ANY_SHAPE else sample
		self.side=LOWER if sample.pass_fail else side
		self.count=self.veto=Count(sample,self.side)
		self._fits={}
		self._engines={}
	@cached_property
	def deciders(self):
		if self.distribution==MEASUREMENT:return dimension_shapes(self.sample,self.candidates)or[COUNT]
		if self.distribution in ANY_SHAPE:return self.candidates.plausible or[COUNT]
		fitted=self.distribution!=COUNT and self.can_answer(self.distribution)
		return[self.distribution if fitted else COUNT]
	@cached_property
	def candidates(self):
		if self.slope is not None:
			fitted=self.sample.failures and self.can_answer(WEIBULL.name)
			fits={WEIBULL.name:self.fit(WEIBULL.name)}if fitted else{}
			return CandidateFits(fits,[WEIBULL.name])
		fits={name:self.fit(name)for name in FAMILIES if self.can_answer(name)}
		return CandidateFits(fits,plausible_shapes(self.sample,fits))
	@cached_property
	def ranks(self):return rank_failures(self.sample)if self.sample.failures and self.sample.rankable else None
	@cached_property
	def line(self):
		with suppress(InputError):
			if self.sample.has_intervals and self.slope is None and self.can_answer(WEIBULL.name):return as_weibull(self.fit(WEIBULL.name))
			if self.ranks and can_fit(self.sample,WEIBULL):return fit_weibull(self.sample,"rry",self.ranks)
		return None
	def drawn_fit(self,decider):
		fits=self.candidates.fits
		return next((fits[n]for n in[decider,*self.candidates.plausible,*fits]if n in fits),None)
	def on_side(self,side):
		other=Study(self.given,side,self.distribution,self.slope)
		other._fits=self._fits
		return other
	def can_answer(self,name):
		if self.slope is None:return can_fit(self.sample,FAMILIES[name])
		reached=not self.sample.pass_fail and bool(self.sample.low.max()>0)
		return name==WEIBULL.name and reached
	def fit(self,name):
		if name not in self._fits:
			if self.slope is None:self._fits[name]=fit_family(self.sample,FAMILIES[name])
			else:self._fits[name]=fit_location(self.sample,WEIBULL,1/self.slope)
		return self._fits[name]
	def engine(self,name):
		if name not in self._engines:
			sample=self.sample
			if name==WEIBULL.name and self.side!=BOTH and not sample.has_intervals:self._engines[name]=IntegralMethod(Exact(sample,self.side,self.slope))
			elif sample.failures:self._engines[name]=FamilyMethod(sample,self.side,self.fit(name))
			else:raise InputError(SUSPENSIONS_ALONE)
		return self._engines[name]
	def engines(self,name):return[self.engine(name)]
	def method(self,*names):
		chosen=list(names)or self.deciders
		if chosen==[COUNT]:return self.count
		return Uncontradicted(LeastOf([e for name in chosen for e in self.engines(name)]),self.veto)

def require_suits(sample,distribution):
	if _describes_logs(distribution)and not sample.pass_fail:sample.require_positive()

def require_positive_limit(study,limits,names):
	highest=max(limits.ends.values())
	if _describes_logs(study.distribution)and highest<=0 and not study.sample.pass_fail:raise InputError(f"{names[UPPER in limits.ends]}: {figure(highest)} is not above zero. Correct it, or " "for measurements that can be zero or negative, choose the normal distribution.")

def _describes_logs(distribution):return distribution in FAMILIES and FAMILIES[distribution].logged

# === stats/exact/group_study.py
def group_least(codes,values):
	least=np.full(codes.max()+1,np.inf)
	np.minimum.at(least,codes,values)
	return least

def first_of_each(sample,codes):
	first=sample.take(np.sort(np.unique(codes,return_index=True)[1]))
	return replace(first,counts=np.ones(first.counts.size))

def scatters_within(sample,codes):
	tops,bottoms=-group_least(codes,-sample.low),group_least(codes,sample.high)
	return bool((tops-bottoms>1e-12*np.abs(bottoms)).any())

class GroupMethod(FamilyMethod):
	def __init__(self,sample,codes,side,fit):
		super().__init__(sample,side,fit)
		self.group_posterior=GroupPosterior(sample,codes,fit)
		between=self.group_posterior.between_share/self.group_posterior.groups
		self._error=(self._error**2+3*between)**0.5
	def _one_sided(self,score,z,side):
		share=self.group_posterior.share_above(held_score(score),z)
		return side*table_evidence(share,GROUP_TABLE_DOUBT)
	def _two_sided(self,lower,upper,reliability):
		share=self.group_posterior.share_between(held_score(lower),held_score(upper),reliability)
		return table_evidence(share,GROUP_TABLE_DOUBT)

class GroupCount(Count):
	def __init__(self,sample,codes,side):
		low=group_least(codes,sample.low)
		high=(group_least(codes,sample.high)if side==LOWER else-group_least(codes,-sample.high))
		super().__init__(Sample(low,high,np.ones(low.size),pass_fail=sample.pass_fail),side)
		cases=Count(sample,side)._best_cases
		self._best_cases={side:group_least(codes,ends)for side,ends in cases.items()}

class GroupStudy(Study):
	def __init__(self,sample,codes,side,distribution):
		super().__init__(sample,side,distribution)
		self.codes,self.groups=codes,int(codes.max())+1
		self.count=GroupCount(sample,codes,self.side)
		self._methods={}
	@cached_property
	def candidates(self):
		fits={name:replace(self.fit(name),log_likelihood=self.posterior(name).log_likelihood) for name in FAMILIES if self.can_answer(name)}
		return CandidateFits(fits,plausible_shapes(self.sample,fits))
	def can_answer(self,name):
		sample=self.sample
		if not super().can_answer(name):return False
		bounded=sample.failed&np.isfinite(FAMILIES[name].transform(sample.low))
		return np.unique(self.codes[bounded]).size>1 and scatters_within(sample,self.codes)
	@property
	def answerable(self):
		names=[self.distribution]if self.distribution in FAMILIES else FAMILIES
		return any(map(self.can_answer,names))
	def on_side(self,side):return type(self)(self.given,self.codes,side,self.distribution)
	def engine(self,name):
		if name not in self._methods:self._methods[name]=GroupMethod(self.sample,self.codes,self.side,self.fit(name))
		return self._methods[name]
	def posterior(self,name):return self.engine(name).group_posterior

class RepeatsStudy(GroupStudy):
	def __init__(self,sample,codes,side,distribution):
		super().__init__(sample,codes,side,distribution)
		self.veto=self.count
		self.first=Study(first_of_each(self.sample,codes),side,distribution)
	@cached_property
	def candidates(self):
		fits={name:fit for name,fit in self.first.candidates.fits.items()if self.can_answer(name)}
		return CandidateFits(fits,plausible_shapes(self.sample,fits))
	def can_answer(self,name):return super().can_answer(name)and self.first.can_answer(name)
	def engines(self,name):
		skewed=FAMILIES[name].base is not BELL_CURVE
		return[self.engine(name),self.first.engine(name)]if skewed else[self.engine(name)]

# === stats/measurement/product.py
_NARROW=1e-5

def to_normal_score(base,z):
	if base is BELL_CURVE:return z
	scores=np.where(z<0,ndtri_exp(base.log_cdf(z)),-ndtri_exp(base.log_sf(z)))
	return scores

def from_normal_score(base,score):return score if base is BELL_CURVE else base.upper_quantile(log_ndtr(-score))

@dataclass(frozen=True)
class Product:
	family:Family
	location:float
	scale:float
	@classmethod
	def with_moments(cls,family,mean,deviation):
		if not family.logged:return cls(family,mean,deviation)
		if mean<=0:raise InputError(f"mean: {figure(mean)} is not above zero, as that of a {family.title} product must " "be. Correct it, or for values that can be negative, choose the normal.")
		variation=deviation/mean
		log_moment=math.log1p(variation**2)
		if not 0<log_moment<math.inf:raise InputError(OUT_OF_RANGE)
		if family.base is BELL_CURVE:return cls(family,math.log(mean)-log_moment/2,math.sqrt(log_moment))
		scale=_weibull_scale(log_moment)
		return cls(family,math.log(mean)-math.lgamma(1+scale),scale)
	def log_tails(self,limits):
		base=self.family.base
		return{side:float((base.log_cdf if side==LOWER else base.log_sf)(self.z(end))) for side,end in limits.ends.items()}
	def log_outside(self,limits):return min(float(np.logaddexp.reduce(list(self.log_tails(limits).values()))),0.0)
	def z(self,x):return(float(self.family.transform(x))-self.location)/self.scale

def _weibull_scale(log_moment):
	narrow=math.sqrt(6*log_moment)/math.pi
	if narrow<_NARROW:return narrow
	def excess(log_scale):
		scale=math.exp(log_scale)
		return float(np.log((gammaln(1+2*scale)-2*gammaln(1+scale))/log_moment))
	return math.exp(solve_by_secants(excess,math.log(narrow),0.5,edge=30))

# === stats/measurement/simulated_tests.py
SIMULATED_TESTS=987
_TALLY_SCORES=np.linspace(-6,6,37)

def standard_tests(n):
	chances=_pattern_chances()
	if n<=_TALLY_SCORES.size:values,counts=ndtri(chances[:n]),np.ones((n,SIMULATED_TESTS))
	else:
		shares=np.exp(-(_TALLY_SCORES**2)/2)
		counts=np.array(list(map(_poisson_quantiles,n*shares/shares.sum(),chances)))
		counts*=n/counts.sum(axis=0)
		reached=counts.any(axis=1)
		values,counts=(_TALLY_SCORES[:,None]*(counts>0))[reached],counts[reached]
	mean,deviation=column_moments(values,counts)
	pattern=(values-mean)/deviation
	by_deviation,by_mean,by_skew=even_chances(SIMULATED_TESTS,3)
	tests=np.empty(SIMULATED_TESTS,np.intp)
	tests[by_skew.argsort()]=(counts*pattern*pattern*pattern).sum(axis=0).argsort()
	squares=2*gammaincinv((n-1)/2,by_deviation)
	return(ndtri(by_mean)+pattern[:,tests]*np.sqrt(squares))/math.sqrt(n),counts[:,tests]

def column_moments(values,counts):
	units=counts.sum(axis=0)
	mean=np.einsum("i...,i...",counts,values)/units
	residuals=values-mean
	return mean,np.sqrt(np.einsum("i...,i...,i...",counts,residuals,residuals)/units)

@cache
def _pattern_chances():
	order,offsets=np.random.RandomState(1941).rand(2,_TALLY_SCORES.size,SIMULATED_TESTS)
	chances=(order.argsort()+offsets)/SIMULATED_TESTS
	return chances

def _poisson_quantiles(mean,chances):
	reach=6*math.sqrt(mean)+4
	counts=np.arange(max(math.floor(mean-reach),0),mean+reach,dtype=float)
	below=np.exp(counts*math.log(mean)-mean-gammaln(counts+1)).cumsum()
	quantiles=counts[np.searchsorted(below,chances*below[-1])]
	return quantiles

# === stats/measurement/tolerance.py
def tolerance_factor(n,reliability,confidence,side=LOWER):
	method=_standard_method(n,BOTH if side==BOTH else LOWER)
	return-method.limit(reliability,to_evidence(confidence)).lower

def off_centre_factor(n,reliability,confidence,far):
	method,wanted=_standard_method(n,BOTH),to_evidence(confidence)
	least=tolerance_factor(n,reliability,confidence)
	return solve_by_secants(lambda k:method.evidence(Limits(-k,far),reliability)-wanted,least,0.5,edge=1e9)

def _standard_method(n,side):
	half,odd=divmod(n,2)
	values=np.array([-1.0,1,0][:2+odd])*math.sqrt((n-1)/(2*half))
	counts=np.array([half,half,1.0][:2+odd],float)
	sample=Sample(values,values,counts)
	return FamilyMethod(sample,side,fit_family(sample,NORMAL))

# === stats/checks/groups.py
MOST_GROUPS=20
IDENTIFIER_TEST_LEVEL=0.05
_GROUP_TEST_LEVEL=0.01

def log_rank_p_value(sample,groups):
	times=np.unique(sample.failure_values)
	if len(times)>1000:times=times[np.linspace(0,len(times)-1,1000).astype(int)]
	slots=np.where(sample.failed,np.searchsorted(times,sample.values),np.searchsorted(times,sample.values,"right")-1,)
	groups=np.unique(groups,return_inverse=True)[1]
	leaving,failing=np.zeros((2,len(times)+1,groups.max()+1))
	np.add.at(leaving,(slots+1,groups),sample.counts)
	np.add.at(failing,(slots+1,groups),sample.counts*sample.failed)
	at_risk=np.cumsum(leaving[:0:-1],axis=0)[::-1]
	units,failures=at_risk.sum(axis=1),failing[1:].sum(axis=1)
	shares=at_risk/units[:,None]
	excess=failing.sum(axis=0)-failures@shares
	weights=failures*(units-failures)/np.maximum(units-1,1)
	variance=np.diag(weights@shares)-(shares.T*weights)@shares
	freedom=np.linalg.matrix_rank(variance,1e-10*variance.max(),hermitian=True)
	if not freedom:return 1.0
	return float(chdtrc(freedom,excess@np.linalg.pinv(variance,1e-10,True)@excess))

def anova_p_value(sample,codes):
	y=sample.failed*1.0 if sample.pass_fail else sample.values
	y=np.log(y)if sample.positive and not sample.pass_fail else y-y.mean()
	sizes=np.bincount(codes,sample.counts)
	means=np.bincount(codes,sample.counts*y)/sizes
	between=sizes@(means-np.average(means,weights=sizes))**2/(sizes.size-1)
	within=sample.counts@(y-means[codes])**2/(sample.units-sizes.size)
	if not within:return float(y.min()==y.max())
	return float(fdtrc(sizes.size-1,sample.units-sizes.size,between/within))

def group_findings(sample,allowed_for=(),lots_listed=False):
	lots=lots_listed and sample.lot and sample.lot.header
	most=min(sample.units/3,sample.counts.size/2)
	tested=[column for column in sample.labels if column.header not in allowed_for and column.codes.min()>=0 and 1<np.unique(column.codes).size<=most]
	return[warned("groups_differ",column=column.header,flag=column.flag,lots=column.header==lots) for column in tested if sample.failures>2 and log_rank_p_value(sample,column.codes)<_GROUP_TEST_LEVEL/len(tested)]

def reading_findings(sample,allowed_for=(),lots_listed=False):return[*sample.readings,*group_findings(sample,allowed_for,lots_listed)]

# === stats/exact/series.py
SLOPE_TEST_LEVEL=0.2
_LATTICE=2048
_CLOSEST_SCORES=0.5
_SCORE_RANGE=-3.7,5.5
_SEARCH_SLACK=1e-4

def _one_mode(sample,failed):
	high=np.where(failed,sample.high,np.inf)
	return replace(sample,high=high,mode=None).take(failed|(sample.low>0))

def split_modes(sample):
	if sample.mode is None or sample.pass_fail or not sample.positive:return{}
	codes,names=np.where(sample.failed,sample.mode.codes,-2),[*sample.mode.names,"Not named"]
	found=sorted(np.unique(codes[sample.failed]),key=lambda code:-sample.counts@(codes==code))
	rare=[code for code in found if sample.counts@(codes==code)==1]
	groups=[[code]for code in found if code not in rare]
	if groups and rare:groups=[*groups,rare]if len(rare)>1 else[groups[0]+rare,*groups[1:]]
	return{" or ".join(names[code]for code in group):_one_mode(sample,np.isin(codes,group)) for group in(groups if len(groups)>1 else[])}

def slopes_differ(sample,modes):
	if not modes:return False
	parts=[Sample.of(each.values,each.failed,each.counts)for each in(sample,*modes.values())]
	if not all(each.shows_slope for each in parts):return parts[0].shows_slope
	pooled,*apart=(fit_family(each,WEIBULL).log_likelihood for each in parts)
	pooled+=sum(m.failures*math.log(m.failures/sample.failures)for m in modes.values())
	return bool(chdtrc(len(modes)-1,max(2*(sum(apart)-pooled),0))<SLOPE_TEST_LEVEL)

class InSeries:
	def __init__(self,methods,side=LOWER):self.methods,self.side=methods,side
	def evidence(self,limit,reliability):
		allowed=log_hazard_allowed(reliability,self.side)
		edges=np.log((np.arange(_LATTICE)+0.5)/(_LATTICE-0.5))+allowed
		total=np.ones(1)
		for method in self.methods:
			chances=np.diff(self._hazard_below(method,limit,edges),prepend=0)
			spectra=np.fft.rfft(total,2*_LATTICE)*np.fft.rfft(chances,2*_LATTICE)
			total=np.fft.irfft(spectra)[:_LATTICE]
		return self.side*table_evidence(float(total.sum()))
	def reliability(self,limit,evidence):
		own=[method.reliability(limit,evidence)for method in self.methods]
		start=min(max(min(own)if self.side==LOWER else max(own),1e-6),1-1e-6)
		odds=solve_by_secants(lambda odds:-self._excess(limit,float(expit(odds)),evidence),math.log(start/(1-start)),1.0,edge=30,)
		return float(expit(min(odds,30)))
	def limit(self,reliability,evidence):
		def earliest(share):
			hazard=log_hazard_allowed(reliability,self.side)+math.log(share)
			own=reliability_of_hazard(hazard,self.side)
			return min(method.limit(own,evidence).ends[self.side]for method in self.methods)
		late,early=earliest(1.0),earliest(1/len(self.methods))
		def at(step):
			x=late*(early/late)**step if early>0 else late+(early-late)*step
			return Limits.of(x,self.side)
		step=solve_by_secants(lambda step:self.side*self._excess(at(step),reliability,evidence),0.5,1.0,edge=20,)
		if math.isinf(step):raise InputError(OUT_OF_RANGE)
		return at(step)
	def _excess(self,limit,reliability,evidence):
		excess=self.evidence(limit,reliability)-evidence-_SEARCH_SLACK
		return excess*1e-7/_SEARCH_SLACK
	def _hazard_below(self,method,limit,edges):
		def score(log_hazard):
			share=min(max(reliability_of_hazard(log_hazard,self.side),1e-300),1-2**-53)
			odds=self.side*method.evidence(limit,share)
			return math.copysign(float(ndtri_exp(log_expit(-abs(odds)))),odds)
		known={x:score(x)for x in np.linspace(edges[0],edges[-1],7).tolist()}
		gaps=list(zip(known,[*known][1:],strict=False))
		while gaps:
			left,right=gaps.pop()
			low,high=np.clip([known[left],known[right]],*_SCORE_RANGE)
			if high-low>_CLOSEST_SCORES and right-left>1/_LATTICE:
				middle=(left+right)/2
				known[middle]=score(middle)
				gaps+=[(left,middle),(middle,right)]
		chances=ndtr(np.interp(edges,*zip(*sorted(known.items()),strict=True)))
		return chances

# === stats/exact/slope.py
def exact_slope_evidence(sample,standard):
	posterior,edge=slope_posterior_of(sample),math.log(standard)
	return evidence_of_tails(lambda up:_log_slope_tail(posterior,edge,up),edge<posterior.centre)

def exact_slope_bound(sample,evidence,side):
	posterior,up=slope_posterior_of(sample),side*evidence<0
	target=-float(np.logaddexp(0,abs(evidence)))
	def miss(edge):
		log_tail=_log_slope_tail(posterior,edge,up)
		rate=math.exp(_log_slope_density(posterior,edge)-log_tail)
		return(target-log_tail if up else log_tail-target),rate
	return scaled_value(1.0,solve_rising(miss,posterior.centre,2*posterior.spread))

def steeper_evidence(first,second):
	narrow,wide,sign=slope_posterior_of(first),slope_posterior_of(second),1
	if narrow.spread>wide.spread:narrow,wide,sign=wide,narrow,-1
	points,sizes=np.polynomial.legendre.leggauss(10)
	def log_chance(up):
		def log_tails(slopes):
			nodes=np.log(slopes.values)[::-1 if up else 1]
			half=(nodes[1]-nodes[0])/2
			inside=(nodes[:-1,None]+half*(1+points)).ravel()
			terms=wide.at(inside).log_weights.reshape(-1,points.size)+np.log(sizes*abs(half))
			gaps=np.logaddexp.reduce(terms,axis=1)-wide.log_total
			tails=np.logaddexp.accumulate(np.append(_log_slope_tail(wide,nodes[0],up),gaps))
			return np.maximum(tails[::-1 if up else 1],-700.0)
		return narrow.log_mean(log_tails)
	return sign*evidence_of_tails(log_chance,wide.centre>narrow.centre)

def _log_slope_density(posterior,edge):return float(posterior.at(np.array([edge])).log_weights[0])-posterior.log_total

def _log_slope_tail(posterior,edge,up):
	outward=edge>posterior.centre
	log_tail=_log_slope_density(posterior,edge)
	if log_tail>-800:
		def log_f(v):
			away=np.exp(v)*(posterior.spread if outward else-posterior.spread)
			return posterior.at(edge+away).log_weights+v
		log_tail=log_integral(log_f,even_nodes(-25,3.6,0.2))[0]
		log_tail+=math.log(posterior.spread)-posterior.log_total
	return log_tail if up==outward else math.log1p(-math.exp(log_tail))

# === stats/fit/goodness.py
FALSE_ALARM_RATE=0.05
_SIMULATED_PLOTS=3999
_PLOT_POINTS=60

def fit_p_value(ranks,family=WEIBULL):
	if ranks is None or ranks.values.size<3:return None
	failures=ranks.values.size
	picks=np.linspace(0,failures-1,min(failures,_PLOT_POINTS)).astype(np.intp)
	y=family.transform(ranks.values[picks])
	if not y[0]<y[-1]:return None
	steps=(np.diff(np.cumsum(ranks.at_risk**-k)[picks],prepend=0)for k in(1.0,2.0))
	weights,line,straightness=_simulated_plots(family.base,*map(tuple,steps))
	observed=_standardized(y/np.abs(y).max(),weights)@line
	return(int(np.count_nonzero(straightness<=observed))+1)/(_SIMULATED_PLOTS+1)

@lru_cache(maxsize=32)
def _simulated_plots(base,means,variances):
	simulated=base.upper_quantile(-_simulated_hazards(means,variances))
	weights=1/simulated.var(axis=0)
	weights/=weights.sum()
	line=_standardized(simulated.mean(axis=0),weights)*weights
	return weights,line,_standardized(simulated,weights)@line

@lru_cache(maxsize=1)
def _simulated_hazards(means,variances):
	scales=np.divide(variances,means)
	shapes=np.round(means/scales,6)
	steps=np.random.RandomState(1976).standard_gamma(shapes,(_SIMULATED_PLOTS,scales.size))
	hazards=np.cumsum(steps*scales,axis=1)
	return hazards

def _standardized(y,weights):
	y=y-(y@weights)[...,None]
	scaled=y/np.sqrt(y*y@weights)[...,None]
	return scaled

# === stats/checks/diagnostics.py
_OUTLIER_RATE=0.01
_FAR_REACH=10.0

def check_fit(study,decider,shapes=None):
	best=None
	for name in sorted(shapes or study.deciders,key=lambda name:name!=decider):
		p_value=fit_p_value(study.ranks if study.sample.shows_slope else None,FAMILIES[name])
		if p_value is None:return noted("shape_assumed",shape=name,intervals=study.sample.has_intervals)
		if p_value>FALSE_ALARM_RATE:return noted("shape_fits",shape=name,p_value=p_value)
		best=max(best or(0.0,name),(p_value,name))
	assert best
	code="no_shape_fits" if study.distribution in ANY_SHAPE else "poor_fit"
	return warned(code,shape=best[1],p_value=best[0])

def check_reach(study,question,shape):
	sample=study.sample
	if study.ranks:first,last=study.ranks.fractions[[0,-1]].tolist()
	else:first,last=benard_rank(np.array([1.0,max(sample.failures,1)]),sample.units).tolist()
	earliest=float(sample.failure_values.min())if sample.failures else sample.largest
	reach=1.0
	for side,limit in question.limits.ends.items():
		asked=1-question.reliability if side==LOWER else question.reliability
		if limit<earliest and asked<first:
			below=study.fit(shape).fraction_below(limit)if sample.failures else 0.0
			reach=max(reach,first/max(asked,below))
		elif limit>sample.largest and asked>last:
			below=study.fit(shape).fraction_below(limit)if sample.failures else 1.0
			share=min(asked,below)
			reach=max(reach,share/last,(1-last)/max(1-share,1e-16))
	lower=question.limits.lower
	if reach>=_FAR_REACH:return warned("far_tail",shape=shape,reach=reach)
	if lower>2*sample.largest>0:return warned("far_limit",shape=shape,times=lower/sample.largest)
	return noted("within_reach")if reach<1.05 else noted("some_reach",reach=reach)

def _plainly_no_outlier(study,shape,row,rate):
	sample,n=study.sample,study.sample.units
	if not(sample.complete and n>3 and FAMILIES[shape].base is BELL_CURVE):return False
	share=study.fit(shape).score(float(sample.low[row]))**2/(n-1)
	return share<1 and bool(stdtr(n-2,-math.sqrt((n-2)*share/(1-share)))>2*rate)

def outlier_findings(study,question,shape,now):
	sample,findings=study.sample,[]
	if sample.units<2:return[]
	highest=np.flatnonzero(sample.low==sample.low.max())
	ends={"highest":int(highest[sample.failed[highest].argmin()])}
	if sample.failures:ends={"lowest":int(sample.high.argmin())}|ends
	for end,row in ends.items():
		if _plainly_no_outlier(study,shape,row,_OUTLIER_RATE/sample.units):continue
		with suppress(InputError):
			others=Study(sample.without_one(row),study.side,shape,study.slope)
			value=float(sample.high[row]if end=="lowest" else sample.low[row])
			rate=_OUTLIER_RATE/sample.units
			if others.deciders==[COUNT]or not others.engine(shape).surprised(value,end=="highest",rate):continue
			then=question.answer(others.engine(shape).evidence(question.limits,question.reliability))
			if then.passed!=now.passed or abs(now.confidence-then.confidence)>0.05:findings.append(warned("outlier",end=end,value=float(study.given.high[row])if end=="lowest" else value,place=sample.place(row),now=now.confidence,then=then.confidence,))
	return findings

def miss_findings(study,question,shape_passes):
	missed,units=study.veto.sure_misses(question.limits),study.veto.sample.units
	if not shape_passes or missed<=units*(1-question.reliability):return[]
	refuted=study.veto.contradicts(question.limits,question.reliability)
	return[warned("contradicted" if refuted else "many_misses",missed=missed,units=units)]

def assumption_findings(study,shape):
	sample,slope=study.sample,study.slope
	if slope is None:return[warned("timed_test")]if study.engine(shape).timed else[]
	checkable=sample.shows_slope and not sample.has_intervals
	disputed=checkable and abs(exact_slope_evidence(sample,slope))>to_evidence(0.975)
	return[warned("slope_disputed" if disputed else "slope_given",slope=slope)]

def count_findings(study,question):
	tally,findings=study.count.tally(question.limits),[]
	if tally.left_out:findings.append(warned("units_left_out",units=tally.left_out))
	if tally.doubtful:findings.append(warned("doubtful_misses",units=tally.doubtful))
	return findings

def input_findings(study,question):
	values,findings=study.sample.values,[]
	if question.required.evidence<0 or question.reliability<0.5:findings.append(warned("weak_requirement"))
	if values.min()>40_000 and study.sample.largest<50_000 and not(values%1).any():findings.append(warned("maybe_dates"))
	return findings

def other_shape_findings(study,question,shapes,decider):
	plausible=study.candidates.plausible if shapes[decider].passed else[]
	failing=[name for name in plausible if name in shapes and not shapes[name].passed]
	if not failing:return[]
	worst=min(failing,key=lambda name:shapes[name].evidence)
	figures={"confidence":shapes[worst].confidence,"required":question.required.confidence}
	if study.distribution==MEASUREMENT:return[noted("dimension_only",**figures)]
	return[warned("other_shape_fails",shape=worst,**figures)]

# === stats/checks/patterns.py
_MOST_INSPECTIONS=15

def _tie_sizes(values,counts):
	levels,which=np.unique(values,return_inverse=True)
	return levels,np.bincount(which,counts,len(levels)).astype(float)

def pattern_findings(sample,side=LOWER):
	if sample.pass_fail or not sample.failures:return[]
	if side!=LOWER and sample.values.min()==sample.largest:return[]
	values,counts=sample.failure_values,sample.failure_counts
	if sample.has_intervals:
		exact=~sample.within[sample.failed]
		values,counts=values[exact],counts[exact]
	top=sample.values==sample.largest
	findings=[]
	if(sample.low[top]==sample.high[top]).all()and _ends_in_run_outs(values,counts):
		units=int(sample.counts[top].sum())
		findings.append(warned("unmarked_run_outs",units=units,value=sample.largest))
		values,counts=values[values<sample.largest],counts[values<sample.largest]
	if side==LOWER and len(values)and len(np.unique(values[:200]))<=_MOST_INSPECTIONS:
		levels,sizes=_tie_sizes(values,counts)
		if _are_inspections(levels,sizes,life_test=bool(sample.suspensions or findings)):
			earlier=float(levels[-2])if len(levels)>1 else 0.0
			figures={"units":int(sizes.sum()),"times":len(levels),"earlier":earlier}
			findings.append(warned("inspection_times",later=float(levels[-1]),**figures))
	return findings

def _significant_digits(value):return len(Decimal(f"{value:.12g}").normalize().as_tuple().digits)

def _ends_in_run_outs(values,counts):
	if counts[values==values.max()].sum()<2:return False
	levels,sizes=_tie_sizes(values,counts)
	tied,others=sizes[-1],sizes[:-1]
	if not len(others):return bool(tied>3)
	if tied>=2+2*others.max():return True
	if levels[0]>0.9*levels[-1]:return False
	finer=np.median([*map(_significant_digits,levels[-10:-1])])
	return bool(tied>others.max()and _significant_digits(levels[-1])<=min(2,finer-1))

def _are_inspections(levels,sizes,life_test):
	if levels[0]<=0 or len(levels)>_MOST_INSPECTIONS:return False
	if len(levels)==1:return life_test and bool(sizes[0]>2)
	steps=np.diff(levels)
	middles=np.allclose(levels/steps.min()%1,0.5)
	rounds=levels/steps.min()
	scheduled=life_test and rounds[-1]<=12 and np.allclose(rounds,rounds.round())
	if middles or sizes.sum()<(max(4,len(levels)+1)if scheduled else max(5,2*len(levels))):return False
	logs=np.log(levels)
	spread=np.sqrt(np.cov(logs,aweights=sizes,ddof=0))
	return bool(np.median(np.diff(logs))>=max(0.4*spread,0.05 if life_test else 0.12))

def upside_down_signs(values,failed,counts):
	last=values==values.max()
	if(failed|last).all():return 0
	closing=counts[last&failed].sum()
	if closing<2 or counts[last&~failed].sum()>1:return 0
	failures,suspensions=(_tie_sizes(values[rows],counts[rows])[1]for rows in(failed,~failed))
	if closing+len(suspensions)<4 or 4*closing<failures.sum():return 0
	heaped=failures.mean()>=max(2,1.5*suspensions.mean())
	return int(min(failures.sum(),len(np.unique(values[~(failed|last)]))))if heaped else 0

# === stats/planning/family_futures.py
_FAMILY_FUTURES=987
_TRIAL_PLACES=np.linspace(-2,2,32)

class FamilyFutures:
	def __init__(self,method,limit,reliability):
		self.posterior,self.side=method.posterior,method.side
		self.se_log_scale=method.fit.se_log_scale
		self.limit,self.z=method.fit.score(limit),method.z_needed(reliability,method.side)
		self.orthogonal_z,self.per_unit,self.freedom=unit_information(method.fit.family.base)
		by_scale,by_shift,by_centre,self.by_scatter=even_chances(_FAMILY_FUTURES,4)
		s,shifts=self.posterior.draws(by_scale,by_shift,self.side)
		self.s,self.shifts,self.noise=s[:,None],shifts[:,None],ndtri(by_centre)[:,None]
	def passing(self,m,confidence):
		precision,freedom=m*self.per_unit,(m-1)*self.freedom
		centres,squares=self._new_results(precision,freedom)
		trials,log_likelihoods=self._trial_scales(squares,freedom)
		reached=self._updated_confidences(centres,precision,trials,log_likelihoods)
		return float(np.mean(reached>=confidence))
	def _new_results(self,precision,freedom):
		centres=self.shifts+self.orthogonal_z+self.noise/math.sqrt(precision)
		return centres*np.exp(self.s),_chi_squares(freedom,self.by_scatter)[:,None]
	def _trial_scales(self,squares,freedom):
		if not self.se_log_scale:return np.zeros((1,1)),np.zeros((1,1))
		old,new=self.se_log_scale**-2,2*freedom
		width=1/math.sqrt(old+new)
		found=self.s+np.log((squares+1)/(freedom+1))/2
		pooled=np.logaddexp(math.log(old),math.log(new+1e-9)+2*found)/2
		trials=pooled+math.log(width)+2.4*width*np.sinh(_TRIAL_PLACES)
		logs=np.log(np.cosh(_TRIAL_PLACES))-(freedom+1)*trials
		return trials,logs-squares*np.exp(2*(self.s-trials))/2
	def _updated_confidences(self,centres,precision,trials,log_likelihoods):
		old_logs,means,variances=self.posterior.normal_approximation(trials,self.side)
		rates,both=np.exp(-trials),variances+1/precision
		residuals=centres*rates-self.orthogonal_z-means
		logs=log_likelihoods+old_logs-(residuals*residuals/both+np.log(both))/2
		weights=np.exp(logs-logs.max(axis=1,keepdims=True))
		margins=means+residuals*variances/both+self.z-self.limit*rates
		above=(weights*ndtr(margins*np.sqrt(both*precision/variances))).sum(1)
		above/=weights.sum(axis=1)
		return above if self.side==LOWER else 1-above

def _chi_squares(freedom,chances):
	if not freedom:return np.zeros(chances.size)
	scores=np.linspace(-3.6,3.6,37)
	squares=np.interp(ndtri(chances),scores,2*gammaincinv(freedom/2,ndtr(scores)))
	return squares

def unit_information(base):
	z,nudge=np.linspace(-20,8,281),1e-4
	shares=np.exp(base.log_pdf(z))
	shares/=shares.sum()
	by_location=(base.log_pdf(z-nudge)-base.log_pdf(z+nudge))/(2*nudge)
	by_scale=by_location*z-1
	precision=float(shares@by_location**2)
	orthogonal_z=float(shares@(by_location*by_scale))/precision
	return orthogonal_z,precision,float(shares@(by_scale-orthogonal_z*by_location)**2)/2

# === stats/planning/weibull_futures.py
_FUTURES=2584
_DRAWN_UNITS=20
_TRIAL_SLOPES=40
_DOUBTFUL_SHARE=0.08
_DOUBTFUL_EVIDENCE=0.7

class WeibullFutures:
	def __init__(self,exact,limit,reliability,confidence):
		self.confidence=confidence
		self.exact,self.sums=exact,exact.posterior.groups[0]
		self.gap=log_ratio(exact.sample.largest,limit)
		self.log_hazard=log_hazard_allowed(reliability,exact.side)
		index=np.arange(_FUTURES)[:,None]
		self.slopes=exact.posterior.quantiles((index+0.5)/_FUTURES)
		self._grid=np.linspace(np.log(self.slopes.min())-6,np.log(self.slopes.max())+5,4000)
		self._grid_sums=self.sums.log_sums(np.exp(self._grid))
		draws=gammaincinv(exact.shape,(index*1597%_FUTURES+0.5)/_FUTURES)
		self.log_rates=np.log(draws)-self._old_log_sums(self.slopes)
		hazards=np.random.RandomState(1971).standard_exponential((_DRAWN_UNITS,_FUTURES,1))
		self.new_logs=np.log(hazards)
	def enough(self,m,chance):
		share=np.mean(self._reached(m,slice(3,None,8),4)>=self.confidence)
		if abs(share-chance)<_DOUBTFUL_SHARE:
			reached=self._reached(m,slice(None),4)
			doubtful=np.abs(logit(reached)-logit(self.confidence))<_DOUBTFUL_EVIDENCE
			reached[doubtful]=self._reached(m,doubtful,1)
			share=np.mean(reached>=self.confidence)
		return bool(share>=chance)
	def _reached(self,m,futures,stride):
		exact,r,log_rates=self.exact,self.exact.sample.failures,self.log_rates[futures]
		log_multiples,log_widths=self._trial_multiples(m,_TRIAL_SLOPES//stride)
		multiples=np.exp(log_multiples)
		slopes=self.slopes[futures]*multiples
		drawn=self.new_logs[:m,futures]
		stretch=math.sqrt(m/len(drawn))
		undrawn=m-stretch*len(drawn)
		powers=stretch*sum(np.exp(logs*multiples)for logs in drawn)
		powers=powers+undrawn*gamma(1+multiples)
		new_log_sum=stretch*drawn.sum(axis=0)-undrawn*np.euler_gamma-m*log_rates
		log_sums=np.logaddexp(self._old_log_sums(slopes),np.log(powers)-multiples*log_rates)
		timed=(drawn.max(axis=0)<log_rates)*exact.sample.timed
		power=r+m-1+timed*extra_power(exact.posterior.timed)
		log_weights=power*log_multiples+log_widths-(r+m)*log_sums
		log_weights+=slopes*r*self.sums.mean_log+multiples*new_log_sum
		weights=np.exp(log_weights-log_weights.max(axis=1,keepdims=True))
		totals=np.exp(self.log_hazard+log_sums+slopes*self.gap)
		shape=r+m+timed*(exact.shape-r)
		if r+m<12:below=gammainc(shape,totals)
		else:below=ndtr((np.cbrt(totals/shape)-1+1/(9*shape))*3*np.sqrt(shape))
		reached=(weights*below).sum(axis=1)/weights.sum(axis=1)
		return np.clip(reached if exact.side==LOWER else 1-reached,0.0,1.0)
	def _trial_multiples(self,m,count):
		if not self.exact.posterior.spread:return np.zeros(1),np.zeros(1)
		spread=1/math.sqrt(self.exact.posterior.spread**-2+m*math.pi**2/6)
		places=np.linspace(-2,2,count)*(1-1/count)/(1-1/_TRIAL_SLOPES)
		return np.minimum(2*spread*np.sinh(places),5.0),np.log(np.cosh(places))
	def _old_log_sums(self,slopes):return np.interp(np.log(slopes),self._grid,self._grid_sums)

# === stats/planning/extra_units.py
USUAL_CHANCE=0.8
_MOST_EXTRA=1_000_000

def units_to_add(study,limits,reliability,wanted,chance,most=_MOST_EXTRA,):
	evidences={name:study.method(name).evidence(limits,reliability)for name in study.deciders}
	short=sorted((e,name)for name,e in evidences.items()if e<wanted-EVIDENCE_TOLERANCE)
	if study.count.contradicts(limits,reliability)and(wanted>=0 or not short):return None
	if not short:return 0
	if to_confidence(short[0][0])<=chance*(1 if wanted>=0 else to_confidence(wanted)):return None
	units=0
	for _,name in short:
		enough=_enough(study,name,limits,reliability,wanted,chance)
		if units==0 or(units and not enough(units)):units=least_whole(enough,units or 0,most,0 if name==COUNT else 0.02)
	return units

def _enough(study,name,limits,reliability,wanted,chance):
	if name==COUNT:
		tally=study.count.tally(limits)
		return lambda m:_count_passing(tally,m,reliability,wanted)>=chance
	engine,limit,confidence=study.engine(name),limits.ends[study.side],to_confidence(wanted)
	if isinstance(engine,IntegralMethod):
		weibull=WeibullFutures(engine.exact,limit,reliability,confidence)
		return lambda m:weibull.enough(m,chance)
	futures=FamilyFutures(engine,limit,reliability)
	return lambda m:futures.passing(m,confidence)>=chance

def _count_passing(tally,m,reliability,wanted):
	spare=misses_allowed(int(tally.met+tally.against)+m,reliability,wanted)-tally.against
	if spare<0 or not tally.met:return 0.0
	if spare>=m:return 1.0
	meeting=betaincinv(tally.met,tally.against+1,even_chances(400,1)[0])
	return float(np.mean(betainc(m-spare,spare+1,meeting)))

# === stats/planning/success_run.py
def run_size(reliability,confidence,failures,life,slope):
	fails=-math.expm1(math.log(reliability)*math.exp(min(slope*math.log(life),700)))
	wanted=confidence-1e-9*min(confidence,1-confidence)
	size=least_whole(lambda n:betainc(failures+1,n-failures,fails)>=wanted,failures,10**15)
	if size is None:raise InputError("This plan needs over 1e15 units. Run them longer, or ask for less.")
	return size

def run_life(reliability,confidence,n,slope,failures):
	if failures>=n:raise InputError(f"failures ({failures}) must be fewer than the units tested ({n}).")
	fails=float(betaincinv(failures+1,n-failures,confidence))
	if not 0<fails<1:raise InputError(OUT_OF_RANGE)
	return scaled_value(1.0,log_ratio(cumulative_hazard_of(fails),-math.log(reliability))/slope)

# === stats/planning/advice.py
MOST_TIMES_TESTED=20

def unplanned_advice(answer):return noted("may_pass_later" if answer.confidence>0.5 else "unlikely_to_pass")

def advice_on_units(study,question,answer):
	if study.deciders==[COUNT]:return count_advice(study,question)
	if study.side!=BOTH:return _plan_more(study,question)
	return unplanned_advice(answer)

def count_advice(study,question):
	tally=study.count.tally(question.limits)
	with suppress(InputError):
		size=run_size(question.reliability,question.required.confidence,int(tally.against),1,1)
		more=max(1,size-int(tally.met+tally.against))
		return noted("test_more_clean",units=more,try_slope=tally.left_out>0)
	return noted("unlikely_to_pass")

def _plan_more(study,question):
	def more(chance):
		wanted,most=question.required.evidence,MOST_TIMES_TESTED*study.sample.units
		return units_to_add(study,question.limits,question.reliability,wanted,chance,most)
	to_failure=study.side==LOWER and study.distribution!=MEASUREMENT
	if(units:=more(USUAL_CHANCE))is not None:return noted("test_more",units=units,chance=USUAL_CHANCE,to_failure=to_failure)
	if(units:=more(0.5))is not None:return noted("test_more_even",units=units,to_failure=to_failure)
	return noted("unlikely_to_pass")

# === stats/models/model.py
@dataclass(frozen=True)
class Review:
	diagnostics:list[Finding]
	fit:Finding|None=None
	reach:Finding|None=None
	bulletins:dict[str,Answer]=field(default_factory=dict)
	bulletin_note:Finding|None=None

@dataclass(frozen=True)
class Lots:
	count:int
	tested:object
	to_come:object
	obstacle:Finding|None

class Model(ABC):
	name="independent"
	def __init__(self,study):
		self.study,self.sample=study,study.given
		self.structure=[]
		self.allowed_for=[]
		self.lots=None
	@property
	def deciders(self):return self.study.deciders
	@abstractmethod
	def method(self,*names):pass
	@abstractmethod
	def on(self,sample):pass
	@abstractmethod
	def review(self,question,shapes,decider):...
	def describe(self,question,decider):return[]
	def timed(self,decider):return decider!=COUNT and self.study.engine(decider).timed>0
	def refutes(self,question):return False
	def advice(self,question,answer):return unplanned_advice(answer)
	def answers(self,question,*names):
		asked,refuted=(question.limits,question.reliability),self.refutes(question)
		return{name:question.answer(self.method(name).evidence(*asked),refuted) for name in names or self.deciders}
	def answer(self,question):return min(self.answers(question).values(),key=lambda answer:answer.evidence)
	def why(self,decider,fit):
		if self.sample.pass_fail:return noted("pass_fail_counted")
		if self.study.distribution==COUNT:return noted("count_chosen")
		if decider==COUNT:return noted("no_fit_counted",failures=self.sample.failures)
		if self.study.distribution in ANY_SHAPE:
			poor=fit is not None and fit.severity==Severity.WARNING
			return noted("least_shape",shape=decider,plausible=self.deciders,poor=poor)
		return noted("shape_chosen",shape=decider,slope=self.study.slope)

# === stats/planning/extra_groups.py
_GROUP_FUTURES=233
_LEAST_CELL=1e-4

class _GroupFutures:
	def __init__(self,posterior,limits,reliability):
		fit,self.size=posterior.fit,posterior.per_group
		self.freedom=(self.size-1)*unit_information(fit.family.base)[2]
		cells=posterior.weights>_LEAST_CELL*posterior.weights.max()
		rates,self.log_weights=posterior.rates[cells],np.log(posterior.weights[cells])
		scores=[fit.score(end)for end in(limits.lower,limits.upper)]
		lower,upper=(score if math.isinf(score)else held_score(score)for score in scores)
		means,variances=posterior.normal_approximation()
		self.least,self.most,self.centres=((shifts[cells]+fit.orthogonal_z)/rates for shifts in(*posterior.allowed_shifts(lower,upper,reliability),means))
		self.variances,self.within=variances[cells]/rates**2,rates**-2
		self.between=(posterior.ratios[cells]**2+1/self.size)*self.within
		mu,sigma,tau=(x[:,None]/fit.scale for x in posterior.parameter_draws(_GROUP_FUTURES))
		self.true_centres=mu-fit.location/fit.scale+fit.orthogonal_z*sigma
		self.true_within,self.true_between=sigma**2,tau**2+sigma**2/self.size
		by_cell,_,*self.chances=even_chances(_GROUP_FUTURES,4)[...,None]
		self.chances.append(np.random.RandomState(1973).permutation(by_cell))
	def passing(self,m,confidence):
		by_centre,by_between,by_within=self.chances
		centres=self.true_centres+ndtri(by_centre)*np.sqrt(self.true_between/m)
		both,surprise=self.variances+self.between/m,centres-self.centres
		logs=self.log_weights-(surprise**2/both+np.log(both))/2
		for freedom,chances,truth,variances in((m-1,by_between,self.true_between,self.between),(m*self.freedom,by_within,self.true_within,self.within),):
			if freedom:
				squares=2*gammaincinv(freedom/2,chances)*truth
				logs-=(freedom*np.log(variances)+squares/variances)/2
		weights=np.exp(logs-logs.max(axis=1,keepdims=True))
		means=self.centres+surprise*(self.variances/both)
		deviations=np.sqrt(self.variances*self.between/(m*both))
		most,least=(float(end[0]>0)if np.isinf(end[0])else ndtr((end-means)/deviations) for end in(self.most,self.least))
		reached=(weights*np.maximum(most-least,0)).sum(axis=1)/weights.sum(axis=1)
		return float(np.mean(reached>=confidence))

def groups_to_add(study,question,chance,most):
	limits,reliability,groups=question.limits,question.reliability,0
	evidences={name:study.method(name).evidence(limits,reliability)for name in study.deciders}
	short=sorted((e,name)for name,e in evidences.items()if not question.answer(e).passed)
	if short and to_confidence(short[0][0])<=chance:return None
	for _,name in short:
		futures=_GroupFutures(study.posterior(name),limits,reliability)
		def enough(m,futures=futures):return futures.passing(m,question.required.confidence)>=chance
		if not(groups and enough(groups)):
			if(found:=least_whole(enough,groups,most,0.05))is None:return None
			groups=found
	return groups

# === stats/models/groups.py
REPEATS,SUBGROUPS,FUTURE_LOTS="repeats","subgroups","future_lots"
GAUGE_SPREAD=6

class GroupModel(Model):
	study:GroupStudy
	def __init__(self,study,name,choose,ceiling=None,):
		super().__init__(study)
		self.name,self._choose,self._ceiling=name,choose,ceiling
	def method(self,*names):
		own=self.study.method(*names)
		return LeastOf([own,self._ceiling.method()])if self._ceiling else own
	def posterior(self,name):return self.study.posterior(name)
	def on(self,sample):return self._choose(sample)
	def refutes(self,question):
		own=self.study.veto.contradicts(question.limits,question.reliability)
		return own or bool(self._ceiling and self._ceiling.refutes(question))
	@property
	def plannable(self):return self.deciders!=[COUNT]and self._ceiling is None
	def extra_groups(self,question,chance):
		study,ceiling=self.study,self._ceiling
		if self.refutes(question):return None
		most=MOST_TIMES_TESTED*study.groups
		needs=[groups_to_add(study,question,chance,most)]
		if isinstance(study,RepeatsStudy)and WEIBULL.name in self.deciders and study.side!=BOTH:
			asked=question.limits,question.reliability,question.required.evidence
			needs.append(units_to_add(Study(study.first.sample,study.side),*asked,chance,most))
		if ceiling and not ceiling.answer(question).passed:
			if not(isinstance(ceiling,GroupModel)and ceiling.plannable):raise InputError("The units tested fail as it is, so more lots cannot be planned.")
			inner=ceiling.extra_groups(question,chance)
			needs.append(inner and math.ceil(inner*study.groups/ceiling.study.groups))
		return None if None in needs else max(need or 0 for need in needs)
	def advice(self,question,answer):
		if self.deciders==[COUNT]:
			found=count_advice(self.study,question)
			return noted(found.code,**found.figures,kind=self.name)if found.figures else found
		ceiling=self._ceiling
		if(ceiling and not(own:=ceiling.answer(question)).passed and not(isinstance(ceiling,GroupModel)and ceiling.plannable)):return ceiling.advice(question,own)
		for chance in(0.5,)if self.name==FUTURE_LOTS else(USUAL_CHANCE,0.5):
			if groups:=self.extra_groups(question,chance):return noted("more_groups",groups=groups,kind=self.name,chance=chance)
		return noted("no_more_groups",kind=self.name)
	def review(self,question,shapes,decider):
		study,own=self.study,shapes[decider]
		shown=study.first if isinstance(study,RepeatsStudy)else study
		patterns=pattern_findings(shown.given,study.side)
		if decider==COUNT:return Review([*patterns,*count_findings(study,question)])
		fit=check_fit(shown,decider,study.deciders)
		reach=check_reach(study,question,decider)
		evidence=study.engine(decider).evidence(question.limits,question.reliability)
		diagnostics=[*miss_findings(study,question,own.passed or(self.refutes(question)and evidence>0)),*patterns,*other_shape_findings(study,question,shapes,decider),fit,reach,*assumption_findings(study,decider),]
		return Review(diagnostics,fit,reach)
	def describe(self,question,decider):
		if decider==COUNT:return[noted(self.name,groups=self.study.groups,between=None)]
		between=self.posterior(self.deciders[0]).between_share
		found=[noted(self.name,groups=self.study.groups,between=between)]
		sample,codes,limits=self.sample,self.study.codes,question.limits
		if self.name==REPEATS and sample.complete:
			totals=np.bincount(codes,sample.counts*sample.values)
			means=totals/np.bincount(codes,sample.counts)
			squares=sample.counts@(sample.values-means[codes])**2
			deviation=math.sqrt(squares/(sample.units-self.study.groups))
			share=GAUGE_SPREAD*deviation/(limits.upper-limits.lower)
			tolerance=share if limits.side==BOTH else None
			found.append(noted("repeatability",deviation=deviation,tolerance=tolerance))
		return found

# === stats/bulletins/worst_value.py
def require_complete(sample):
	if sample.suspensions:raise InputError("The 1976 formulas need every unit run to failure, and the sample has " f"{counted(sample.suspensions, 'suspension')}. The exact method allows them: use " "EXACT_CONFIDENCE, EXACT_EVIDENCE, EXACT_RELIABILITY or EXACT_LIMIT.")

class WorstValueMethod:
	def __init__(self,sample,side,slope=None):
		require_complete(sample)
		self.side,self.n=side,sample.units
		self.slope=fit_weibull(sample).slope if slope is None else slope
		self.worst=float(sample.values.min())if side==LOWER else sample.largest

class LogParametric(WorstValueMethod):
	def evidence(self,limit,reliability):return self._scale()*(log_hazard_allowed(reliability,self.side)-self._on_line(limit))
	def reliability(self,limit,evidence):return reliability_of_hazard(self._on_line(limit)+evidence/self._scale(),self.side)
	def limit(self,reliability,evidence):
		wanted=log_hazard_allowed(reliability,self.side)-evidence/self._scale()
		return scaled_value(self.worst,(wanted-self._on_line(self.worst))/self.slope)
	def _scale(self):return self.side*K*math.sqrt(self.n)
	def _on_line(self,x):
		rank=benard_rank(1.0 if self.side==LOWER else self.n,self.n)
		return math.log(cumulative_hazard_of(rank))+self.slope*log_ratio(x,self.worst)

class NonParametric(WorstValueMethod):
	def evidence(self,limit,reliability):
		log_entropy=log_hazard_allowed(reliability,self.side)
		log_entropy+=self.slope*log_ratio(self.worst,limit)
		if self.side==LOWER:log_hazard=log_entropy
		elif log_entropy>4:log_hazard=-float(np.exp(log_entropy))
		elif log_entropy<-40:log_hazard=math.log(-log_entropy)
		else:log_hazard=math.log(np.logaddexp(0,log_odds(-math.exp(log_entropy))))
		log_hazard+=math.log(self.n)
		return log_hazard if log_hazard<-40 else-log_odds(-float(np.exp(log_hazard)))

# === stats/bulletins/moment.py
_NEARLY_NORMAL=0.003

def pearson_score(chance,skewness):
	if abs(skewness)<_NEARLY_NORMAL:
		y=float(ndtri(chance))/6-skewness/36
		return 2*y*(3+3*skewness*y+(skewness*y)**2)
	shape=4/skewness**2
	x=(gammaincinv if skewness>0 else gammainccinv)(shape,chance)
	return float(x-shape)*skewness/2

def pearson_chance(score,skewness):
	if skewness*score/2<=-1:raise InputError("The limit is past the skewed curve's end: no reliability solves it. " "Use EXACT_RELIABILITY.")
	if abs(skewness)<_NEARLY_NORMAL:
		root=math.expm1(math.log1p(skewness*score/2)/3)
		return float(ndtr(6*root/skewness+skewness/6 if abs(root)>1e-200 else score))
	shape=4/skewness**2
	chance=(gammainc if skewness>0 else gammaincc)(shape,shape+2*score/skewness)
	return min(float(chance),1.0)

class Moments:
	def __init__(self,sample,side,skewness=None):
		require_complete(sample)
		self.side,self.positive=side,skewness is None
		if skewness is None:
			if sample.values.min()<=0:raise InputError("Zero or negative values need a skewness: give one.")
			skewness=weibull_skewness(fit_weibull(sample).slope)
		if sample.values.min()==sample.largest:raise InputError("A standard deviation needs two distinct values. Add results.")
		n,size=sample.units,float(np.abs(sample.values).max())
		scaled=sample.values/size
		mean=float(sample.counts@scaled)/n
		self.mean=size*mean
		self.deviation=size*math.sqrt(sample.counts@(scaled-mean)**2/(n-1))
		self.skewness,self.scale=-side*skewness,K*math.sqrt(n)
	def evidence(self,limit,reliability):return self.scale*(self._margin(limit)-pearson_score(reliability,self.skewness))
	def reliability(self,limit,evidence):return pearson_chance(self._margin(limit)-evidence/self.scale,self.skewness)
	def limit(self,reliability,evidence):
		margin=pearson_score(reliability,self.skewness)+evidence/self.scale
		limit=self.mean-self.side*margin*self.deviation
		if self.positive and limit<=0:raise InputError(f"The formula gives {limit:.4g}, which no Weibull value reaches. Use EXACT_LIMIT, " "or give a skewness if values can be negative.")
		return limit
	def _margin(self,limit):
		if self.positive and limit<=0:raise InputError(f"A limit of {limit:g} needs a skewness: give one, or a positive limit.")
		return self.side*(self.mean-limit)/self.deviation

# === stats/checks/bulletin_vs_exact.py
def _bulletin_evidences(sample,question,slope):
	side,reliability,found=question.limits.side,question.reliability,{}
	limit=question.limits.ends[side]
	found["logpar"]=LogParametric(sample,side,slope).evidence(limit,reliability)
	with suppress(InputError,OverflowError):
		moments=Moments(sample,side,weibull_skewness(slope))
		found["moment"]=moments.evidence(limit,reliability)
	found["nonpar"]=NonParametric(sample,side,slope).evidence(limit,reliability)
	return{name:evidence for name,evidence in found.items()if math.isfinite(evidence)}

def bulletin_answers(study,question,exact,refuted):
	sample,limits=study.sample,question.limits
	if sample.pass_fail or study.distribution not in(WEIBULL.name,UNKNOWN):return{},None
	if sample.suspensions:return{},noted("bulletins_need_failures",suspensions=sample.suspensions)
	if sample.has_intervals or not sample.positive or limits.side==BOTH:return{},noted("bulletins_do_not_apply")
	slope=study.slope or(study.line.slope if study.line else None)
	if slope is None or limits.ends[limits.side]<=0:return{},None
	evidences=_bulletin_evidences(sample,question,slope)
	answers={name:question.answer(evidence,refuted)for name,evidence in evidences.items()}
	differing=[name for name,answer in answers.items()if answer.passed!=exact.passed]
	if not differing:return answers,None
	estimated_from=sample.units if study.slope is None and not exact.passed else None
	return answers,noted("bulletins_differ",methods=differing,passed=exact.passed,estimated_from=estimated_from)

# === stats/checks/drift.py
LEAST_FOR_DRIFT=20
DRIFT_SCORE=2.326
DRIFT_RUNS=5

def drift_score(values):
	n=values.size
	_,level,ties=np.unique(values,return_inverse=True,return_counts=True)
	z=ndtri((ties.cumsum()-ties/2+1/8)/(n+1/4))[level]
	steps,z=np.diff(z),z-z.mean()
	return float(1-steps@steps/(z@z)/2)/math.sqrt((n-2)/(n*n-1))

def drift_findings(study,question):
	sample=study.given
	values,n=sample.values,sample.counts.size
	if not sample.complete or n<LEAST_FOR_DRIFT or n<sample.units:return[]
	steps=np.diff(values)
	if steps.min()>=0 or steps.max()<=0 or drift_score(values)<=DRIFT_SCORE:return[]
	left=None
	with suppress(InputError):
		runs=GroupStudy(sample,np.arange(n)*DRIFT_RUNS//n,study.side,study.distribution)
		left=to_confidence(runs.method().evidence(question.limits,question.reliability))
	return[warned("drift",runs=DRIFT_RUNS,left=left,required=question.required.confidence)]

# === stats/checks/populations.py
POPULATION_TEST_LEVEL=0.01
_DRAWS=1000

def _log_likelihoods(fit,locations,scales):
	likelihood=fit.likelihood
	shifts,rates=(locations-likelihood.centre)/scales,likelihood.unit/scales
	return likelihood.at(shifts,rates)+likelihood.log_jacobian

def population_findings(study):
	sample=study.sample
	if not(sample.failures and sample.timed)or study.slope is not None:return[]
	last=float(sample.failure_values.max())
	stopped=replace(sample,low=np.minimum(sample.low,last))
	for name in study.deciders:
		if not can_fit(stopped,FAMILIES[name]):return[]
		whole,early=study.fit(name),fit_family(stopped,FAMILIES[name])
		if whole.log_likelihood-early.log_likelihood>math.log(POPULATION_TEST_LEVEL)/2:return[]
		draws=LocationScalePosterior(stopped,early).parameter_draws(_DRAWS)
		survival=np.exp(_log_likelihoods(whole,*draws)-_log_likelihoods(early,*draws))
		if survival.mean()>POPULATION_TEST_LEVEL:return[]
	survivors=int(sample.counts@(sample.values>last))
	return[warned("two_populations",survivors=survivors,last=last,longest=sample.largest)]

# === stats/models/independent.py
class IndependentUnits(Model):
	def __init__(self,study,choose=None):
		super().__init__(study)
		self._choose=choose
	def method(self,*names):return self.study.method(*names)
	def on(self,sample):
		study=self.study
		if self._choose:return self._choose(sample)
		return IndependentUnits(Study(sample,study.side,study.distribution,study.slope))
	def refutes(self,question):return self.study.count.contradicts(question.limits,question.reliability)
	def advice(self,question,answer):return advice_on_units(self.study,question,answer)
	def review(self,question,shapes,decider):
		study,refuted,own=self.study,self.refutes(question),shapes[decider]
		bulletins=bulletin_answers(study,question,own,refuted)
		patterns=pattern_findings(study.sample,study.side)
		if self.lots is None and self.sample.subgroup is None:patterns+=drift_findings(study,question)
		if decider==COUNT:return Review([*patterns,*count_findings(study,question)],None,None,*bulletins)
		fit,reach=check_fit(study,decider),check_reach(study,question,decider)
		if refuted:
			asked=question.limits,question.reliability
			own=question.answer(study.engine(decider).evidence(*asked))
		diagnostics=[*miss_findings(study,question,own.passed or(refuted and own.evidence>0)),*patterns,*population_findings(study),*other_shape_findings(study,question,shapes,decider),*outlier_findings(study,question,decider,own),fit,reach,*assumption_findings(study,decider),]
		return Review(diagnostics,fit,reach,*bulletins)

# === stats/models/modes.py
def risk_shares(modes,limit):
	logs={}
	for name,study in modes.items():
		if study.deciders==[COUNT]:
			missed=study.count.tally(Limits(lower=limit)).against
			logs[name]=math.log(max(missed/study.sample.units,1e-300))
			continue
		fit=study.fit(study.distribution if study.distribution in FAMILIES else WEIBULL.name)
		z=fit.score(limit)
		hazard=-float(fit.family.base.log_sf(z))
		logs[name]=math.log(hazard)if hazard>1e-9 else float(fit.family.base.log_cdf(z))
	weights={name:math.exp(log-max(logs.values()))for name,log in logs.items()}
	return{name:weight/sum(weights.values())for name,weight in weights.items()}

class _AtLowerLimit(InSeries):
	def evidence(self,limit,reliability):return super().evidence(Limits(lower=limit.lower),reliability)
	def reliability(self,limit,evidence):return super().reliability(Limits(lower=limit.lower),evidence)
	def limit(self,reliability,evidence):return Limits(super().limit(reliability,evidence).lower,-math.inf)

class ModesInSeries(Model):
	name="modes"
	def __init__(self,study,modes,choose):
		super().__init__(study)
		self.modes={name:Study(mode,LOWER,study.distribution)for name,mode in modes.items()}
		self._choose=choose
	@property
	def deciders(self):return[self.study.distribution]
	def method(self,*names):
		shapes=[name for name in names if name in FAMILIES]
		methods=[mode.count if mode.deciders==[COUNT] else LeastOf([*map(mode.engine,shapes or mode.deciders)]) for mode in self.modes.values()]
		if self.study.side==BOTH:return LeastOf([self.study.method(*shapes),_AtLowerLimit(methods)])
		return Uncontradicted(InSeries(methods),self.study.veto)
	def on(self,sample):return self._choose(sample)
	def timed(self,decider):return self.sample.timed
	def refutes(self,question):return self.study.veto.contradicts(question.limits,question.reliability)
	def why(self,decider,fit):return noted("modes_in_series",shape=None if decider in ANY_SHAPE else decider)
	def advice(self,question,answer):
		mode,share=self._riskiest(question)
		return noted("fix_mode",mode=mode,share=share,hopeful=answer.confidence>0.5)
	def describe(self,question,decider):
		mode,share=self._riskiest(question)
		return[noted("modes_differ",modes=len(self.modes),mode=mode,share=share)]
	def review(self,question,shapes,decider):
		study,riskiest=self.study,self.modes[self._riskiest(question)[0]]
		shape,checks=riskiest.deciders[0],[]
		if shape!=COUNT:checks=[check_fit(riskiest,shape),check_reach(riskiest,question,shape)]
		diagnostics=[*miss_findings(study,question,shapes[decider].passed),*pattern_findings(study.sample,study.side),*other_shape_findings(study,question,shapes,decider),*checks,]
		return Review(diagnostics,checks[0],checks[1])if checks else Review(diagnostics)
	def _riskiest(self,question):
		limit=question.limits.lower if question.limits.lower>0 else self.sample.values.min()
		return max(risk_shares(self.modes,float(limit)).items(),key=lambda item:item[1])

# === stats/models/choice.py
NO_LOTS_TO_COME={
	"no_lots":'Lots to come need a column of lots. Add one, headed "Lot".',
	"one_lot":"Every unit is from one lot, which says nothing of lots to come. Test a second lot.",
	"single_units":"Each lot has one unit, so lots cannot be told from units. Test two or more "
	"of a lot, or clear the lots: the ordinary answer then covers lots to come.",
	"counted":"The count gives no answer for lots to come. They need measured values, and a "
	"distribution.",
	"slope_given":"Lots to come cannot be judged with a given slope. Leave it out.",
	"unfitted":"Lots to come need measured values or failures in two lots, and results that "
	"differ within one. Test more units.",
}

def group_codes(sample,column):
	if column is None:return None
	within=sample.lot.codes*len(column.names)if sample.lot and column is not sample.lot else 0
	return np.unique(within+column.codes,return_inverse=True)[1]

def repeated_units(sample):
	column=sample.serial or sample.identifier
	codes=group_codes(sample,column)
	if column is None or codes is None:return None,[]
	if codes.max()+1==codes.size:
		tallied=column is sample.serial and sample.units>codes.size
		return None,[warned("counted_serial",place=sample.place(int(sample.counts.argmax())))]if tallied else[]
	if column is sample.serial:return codes,[]
	if codes.max()>1 and anova_p_value(sample,codes)<IDENTIFIER_TEST_LEVEL:return codes,[noted("identifier_as_serial",column=column.header)]
	return None,[noted("identifier_not_serial",column=column.header)]

def _subgroup_codes(sample):
	codes=group_codes(sample,sample.subgroup)
	return codes if codes is not None and 0<codes.max()<sample.units-1 else None

def require_independent(sample):
	if _subgroup_codes(sample)is not None or repeated_units(sample)[0]is not None:raise InputError(f"{sample.place(0)}: these rows are repeated readings or subgroups, and this function " "would take each as a separate unit. Give it one row of each.")

def choose_model(sample,side,distribution,slope=None,future_lots=False,):
	choose=partial(choose_model,side=side,distribution=distribution,slope=slope,future_lots=future_lots)
	study=Study(sample,side,distribution,slope)
	units,told=repeated_units(sample)
	tested=_of_units(study,choose)
	if units is not None:
		tested=_grouped(study,sample,units,REPEATS,tested,choose)
		tested.allowed_for+=[each.header for each in[sample.serial or sample.identifier]if each]
	tested.structure[:0]=told
	if sample.subgroup and(subgroups:=_subgroup_codes(sample))is not None:
		rows=_rows_between(study,units,subgroups)
		codes=group_codes(rows,rows.subgroup)
		assert codes is not None
		tested=_grouped(study,rows,codes,SUBGROUPS,tested,choose)
		tested.allowed_for.append(sample.subgroup.header)
	to_come=_of_lots(study,units,tested,choose)
	count=np.unique(sample.lot.codes).size if sample.lot else 0
	if isinstance(to_come,Model):
		tested.lots=to_come.lots=Lots(count,tested,to_come,None)
		return to_come if future_lots else tested
	if future_lots:raise InputError(f"{sample.place(0)}: {NO_LOTS_TO_COME[to_come]}")
	if count>1:tested.lots=Lots(count,tested,None,noted("no_lots_to_come",cause=to_come))
	return tested

def _of_units(study,choose):
	modes=split_modes(study.sample)
	differ=slopes_differ(study.sample,modes)
	if differ and study.side!=UPPER and study.slope is None and study.distribution!=COUNT:return ModesInSeries(study,modes,choose)
	model=IndependentUnits(study,choose)
	if modes:model.structure.append(noted("modes_pooled" if differ else "modes_alike"))
	return model

def _rows_between(study,units,groups):
	sample=study.given
	if units is None or sample.pass_fail or study.distribution==COUNT:return sample
	nested=(groups==group_least(units,groups.astype(float))[units]).all()
	return first_of_each(sample,units)if nested else sample

def _grouped(study,rows,codes,name,inner,choose):
	if not codes.max():raise InputError(f"{rows.place(0)}: every row is a reading of one unit, which says nothing of the " "others. Measure more units, or if these are separate units, clear the serials.")
	ceiling=None if isinstance(inner,IndependentUnits)else inner
	first=np.unique(codes,return_index=True)[1][codes]
	model:Model
	if not ceiling and((rows.low==rows.low[first])&(rows.high==rows.high[first])).all():
		once=Study(first_of_each(rows,codes),study.side,study.distribution,study.slope)
		model=IndependentUnits(once,choose)
		model.structure.append(noted("counted_once",kind=name))
	elif study.slope is not None:raise InputError("slope: a given slope cannot be used with repeated readings or subgroups. Leave it " f'out, and choose "{WEIBULL.name}".')
	else:
		kind=RepeatsStudy if name==REPEATS else GroupStudy
		model=GroupModel(kind(rows,codes,study.side,study.distribution),name,choose,ceiling)
	model.structure+=inner.structure
	model.allowed_for+=inner.allowed_for
	if rows is not study.given:model.structure.append(noted("first_readings"))
	if ceiling and(ceiling.name!=REPEATS or rows is study.given):
		code="modes_left_out" if isinstance(ceiling,ModesInSeries)else "inner_groups_left_out"
		model.structure.append(warned(code,kind=name,inner=ceiling.name))
	return model

def _of_lots(study,units,tested,choose):
	sample=study.given
	if sample.lot is None:return "no_lots"
	if np.ptp(sample.lot.codes)==0:return "one_lot"
	if sample.pass_fail or study.distribution==COUNT:return "counted"
	rows=_rows_between(study,units,sample.lot.codes)
	codes=group_codes(rows,rows.lot)
	assert codes is not None
	if codes.max()+1==rows.units:return "single_units"
	if study.slope is not None:return "slope_given"
	if not GroupStudy(rows,codes,study.side,study.distribution).answerable:return "unfitted"
	model=_grouped(study,rows,codes,FUTURE_LOTS,tested,choose)
	model.allowed_for.append(sample.lot.header)
	return model

def model_of(sample,lower,upper,distribution,slope=None,names=("lower","upper"),future_lots=False,):
	limits=Limits.given(lower,upper,sample.pass_fail)
	model=choose_model(sample,limits.side,distribution,slope,future_lots)
	require_positive_limit(model.study,limits,names)
	return model,limits

def model_on_side(sample,limit,side,distribution,slope):
	if limit is None and not sample.pass_fail:raise InputError("limit: the cell is empty. Enter a number.")
	lower,upper=(limit,None)if side==LOWER else(None,limit)
	return model_of(sample,lower,upper,distribution,slope,("limit","limit"))

# === stats/measurement/within.py
D2={2:1.128,3:1.693,4:2.059,5:2.326,6:2.534,7:2.704,8:2.847,9:2.970,10:3.078}

@dataclass(frozen=True)
class WithinDeviation:
	value:float|None
	basis:Finding

def within_deviation(sample):
	units,_=repeated_units(sample)
	groups=group_codes(sample,sample.subgroup or sample.identifier)
	if units is not None:
		sample=first_of_each(sample,units)
		groups=group_codes(sample,sample.subgroup)
	if groups is not None and 0<groups.max()<sample.units-1:return _within_subgroups(sample.values,sample.counts,groups)
	steps=np.diff(sample.values)
	runs=steps if sample.lot is None else steps[np.diff(sample.lot.codes)==0]
	if sample.counts.max()>1 or(runs>=0).all()or(runs<=0).all():return WithinDeviation(None,noted("within_no_order"))
	return WithinDeviation(float(np.abs(steps).mean())/D2[2],noted("within_moving_range"))

def _within_subgroups(values,counts,groups):
	sizes=np.bincount(groups,counts)
	least,greatest=group_least(groups,values),-group_least(groups,-values)
	if(least==greatest).all():return WithinDeviation(None,noted("within_no_scatter"))
	size=int(sizes[0])
	if(sizes==size).all()and size in D2:
		basis=noted("within_ranges",subgroups=sizes.size,size=size,d2=D2[size])
		return WithinDeviation(float((greatest-least).mean())/D2[size],basis)
	residuals=values-(np.bincount(groups,counts*values)/sizes)[groups]
	freedom=float(sizes.sum())-sizes.size
	c4=float(poch(freedom/2,0.5))/math.sqrt(freedom/2)
	pooled=math.sqrt(counts@residuals**2/freedom)
	return WithinDeviation(pooled/c4,noted("within_pooled",subgroups=sizes.size))

# === stats/report/other_readings.py
_RISK_MAY_GROW=0.1
_NEGLIGIBLE_RISK=1e-4

_A_MISS="it is a unit that missed the limit","Enter its result, or reword or clear the cell."
_IF_SO="If so, use {advice}. If not, leave it out."
_WORDING={
	"header":("{cell} is read as the header",*_A_MISS),
	"margin":("{cell} is set aside",*_A_MISS),
	"no_value":("{cell} is skipped, as its row has no value",*_A_MISS),
	"above":(
		"{cell} is set aside above the table",
		"the rows there are results too",
		"Move them into the table, or remove them.",
	),
	"fail":(
		"{cell} is not used, and its row is judged by its value",
		"that unit missed the requirement",
		"Judge the passes and fails instead, or clear the cell.",
	),
	"counts":("{cell} is not used","it holds counts",_IF_SO),
	"interval_ends":("{cell} is not used","it holds one end of each interval",_IF_SO),
	"statuses":(
		"{cell} is read as a suspension",
		"it marks a failure",
		"If so, use {advice}. If not, write F and S.",
	),
	"once":("{cell} is read as other units at each age","they are the same units",""),
	"percent":(
		"{cell} is read as a fraction of 1",
		"the limit is in percent too",
		"Type the limit with %, or both as plain numbers.",
	),
	"tied":(
		"a failure at {cell} is read as meeting the limit, like the survivors",
		"it was found failed at the end of the test",
		"Type it as <{cell} if so, or as {cell}+ if it lasted.",
	),
}

def doubts_at(sample,limits):
	at_limit=sample.low==limits.lower
	if not(at_limit.any()and(at_limit&~sample.failed).any()):return sample.doubts
	(tied,)=np.nonzero(at_limit&(sample.high==limits.lower))
	if not tied.size:return sample.doubts
	limit=figure(limits.lower).replace(",","")
	reread=partial(rows_missed,sample.row_numbers[tied])
	return(*sample.doubts,Doubt("tied",sample.place(int(tied[0])),limit,reread))

def doubt_in_words(doubt):
	reading,other,fix=(text.format(cell=doubt.cell,advice=doubt.advice)for text in _WORDING[doubt.kind])
	return f"{doubt.place}: {reading}",other,fix

def _withheld(doubt,outcome):
	reading,other,fix=doubt_in_words(doubt)
	return InputError(f"{reading}. If {other}, {outcome}. {fix}")

def other_readings(model,question,exact):
	findings,sample=[],model.sample
	for doubt in doubts_at(sample,question.limits):
		answer=None
		try:
			others=doubt.reread(sample,question.limits)
			if not others:continue
			answers=[(model.on(other).answer(question),other)for other in others]
			answer,worst=min(answers,key=lambda each:(each[0].passed,each[0].evidence))
		except InputError:pass
		if exact.passed and doubt.binding:
			if answer is None:raise _withheld(doubt,"there is no pass")
			if not answer.passed:
				shown=percent(answer.confidence,question.required.confidence)
				raise _withheld(doubt,f"there is no pass: the confidence is {shown}")
			if answer.evidence<exact.evidence:sample=worst
		findings.append(_finding(doubt,answer,exact))
	return findings

def _finding(doubt,answer,exact):
	found=warned if answer and answer.passed!=exact.passed else noted
	figures={"passed":answer and answer.passed,"confidence":answer and answer.confidence}
	if doubt.kind=="statuses":return found("other_reading",**figures)
	reading,other,_=doubt_in_words(doubt)
	return found("doubt",reading=reading,other=other,**figures)

class _Surviving:
	def __init__(self,model):self.model,self.method=model,model.method()
	def evidence(self,limit,reliability):
		evidence=self.method.evidence(limit,reliability)
		self._confirm(limit,reliability,evidence)
		return evidence
	def reliability(self,limit,evidence):
		reliability=self.method.reliability(limit,evidence)
		self._confirm(limit,min(reliability,1-1e-12),evidence)
		return reliability
	def limit(self,reliability,evidence):
		limit=self.method.limit(reliability,evidence)
		self._confirm(limit,reliability,evidence)
		return limit
	def _confirm(self,limit,reliability,evidence):
		if evidence>0 and reliability>0 and doubts_at(self.model.sample,limit):
			confidence=to_confidence(evidence)
			least=confidence-max(_RISK_MAY_GROW*(1-confidence),_NEGLIGIBLE_RISK)
			question=Question(limit,reliability,Answer.at(least))
			other_readings(self.model,question,Answer(evidence,confidence))

def bare_method(model):return _Surviving(model)

def settled(sample,limits=None):
	limits=limits or Limits(lower=float(sample.values.min()))
	for doubt in sample.doubts:
		if doubt.binding and doubt.reread(sample,limits):raise _withheld(doubt,"this answer is wrong")
	return sample

# === stats/measurement/capability.py
_POSTERIOR_DRAWS=10946
_MARGINAL_SCORES=np.linspace(-8,8,65)
_ONE_POPULATION=IndependentUnits,GroupModel
_RATE_STEPS=(np.arange(1000)+0.5)/1000

@dataclass(frozen=True)
class MarginCheck:
	factor:float
	margin:float
	basis:Finding

class Capability:
	def __init__(self,model,limits):
		self.model,self.limits,self.sample=model,limits,model.sample
		sample=self.sample
		self.units=sample.units
		self.mean=self.deviation=self.least=self.greatest=None
		if sample.complete:
			self.least,self.greatest=float(sample.values.min()),sample.largest
			self.mean,self.deviation=sample_moments(sample.values,sample.counts)
	@cached_property
	def product(self):
		sample,deciders=self.sample,self.model.deciders
		if deciders==[COUNT]:deciders=[NORMAL.name]if sample.complete and sample.shows_slope else[]
		if not(deciders and sample.failures and isinstance(self.model,_ONE_POPULATION)):return None
		family=FAMILIES[NORMAL.name if NORMAL.name in deciders else deciders[0]]
		if self._by_moments(family):
			mean,deviation=sample_moments(family.transform(sample.values),sample.counts)
			return Product(family,mean,deviation)if deviation else None
		fit=self.model.study.fit(family.name)
		return Product(family,fit.location,fit.scale)
	@property
	def basis(self):
		if self.product is None:return noted("indices_none")
		if self.model.deciders==[COUNT]:return noted("indices_counted")
		grouped=isinstance(self.model,GroupModel)
		code="indices_normal" if self._ordinary else "indices_fitted"
		doubted=bool(self._doubts)
		return noted(code,shape=self.product.family.name,grouped=grouped,doubted=doubted)
	@property
	def pp(self):return _mean_of_two(self._indices)
	@property
	def ppk(self):return min(self._indices,default=None)
	@cached_property
	def within(self):return within_deviation(self.sample)if self._ordinary else None
	@property
	def cp(self):return _mean_of_two(self._within_indices)
	@property
	def cpk(self):return min(self._within_indices,default=None)
	@property
	def ppm(self):
		if not self._indices or self.model.deciders==[COUNT]:return None
		return 1e6*float(ndtr(-3*np.array(self._indices)).sum())
	def ppk_bound(self,confidence):
		bound,sample=self._bound_as_read(confidence),self.sample
		if bound is None:return None
		for doubt in self._doubts:
			try:
				for other in doubt.reread(sample,self.limits):
					found=Capability(self.model.on(other),self.limits)._bound_as_read(confidence)
					if found is None:return None
					if found<bound:bound,sample=found,other
			except InputError:return None
		return bound
	@cached_property
	def _doubts(self):
		def is_open(doubt):
			with suppress(InputError):return bool(doubt.reread(self.sample,self.limits))
			return True
		return[d for d in doubts_at(self.sample,self.limits)if d.binding and is_open(d)]
	def _bound_as_read(self,confidence):
		model,product=self.model,self.product
		if product is None or self.ppk is None or model.deciders==[COUNT]:return None
		family,study=product.family,model.study
		if not isinstance(model,GroupModel):
			if self._by_moments(family):return _normal_bound(self.units,self._indices,confidence)
			return self._fitted_bound(study,family,confidence)
		draws=model.posterior(family.name).parameter_draws(_POSTERIOR_DRAWS)
		indices=[_group_index(family,x,side,*draws)for side,x in self.limits.ends.items()]
		bound=float(np.quantile(np.min(indices,axis=0),1-confidence))
		first=_first_readings(study,family)
		return min(bound,self._fitted_bound(first,family,confidence))if first else bound
	def _fitted_bound(self,study,family,confidence):
		fit,indices=study.fit(family.name),[]
		posterior=LocationScalePosterior(study.sample,fit)
		by_scale,by_shift=even_chances(_POSTERIOR_DRAWS,2)
		for side,end in self.limits.ends.items():
			s,shifts=posterior.draws(by_scale,by_shift,side)
			indices.append(_index(family.base,fit.score(end)*np.exp(-s)-shifts,side))
		return float(np.quantile(np.min(indices,axis=0),1-confidence))
	def margin_check(self,reliability,confidence):
		model=self.model
		measured=isinstance(model,IndependentUnits)and model.study.sample.complete
		if not(measured and self._ordinary and NORMAL.name in model.deciders):return None
		asked=self.units,reliability,confidence
		question=Question(self.limits,reliability,Answer.at(confidence))
		near,far=3*min(self._indices),3*max(self._indices)
		factor,sides=tolerance_factor(*asked,self.limits.side),len(self.limits.ends)
		published=factor
		normal=model.answers(question,NORMAL.name)[NORMAL.name]
		if sides==2 and near<factor and normal.passed:factor=off_centre_factor(*asked,far)
		basis=noted("margin_check",margin=near,factor=factor,published=published,sides=sides,units=self.units,overruled=near>=factor and not model.answer(question).passed,)
		return MarginCheck(factor,near,basis)
	def _by_moments(self,family):
		sample=self.sample
		defined=sample.positive or not family.logged
		return family.base is BELL_CURVE and sample.complete and defined
	@property
	def _ordinary(self):return self.sample.complete and self.product is not None and self.product.family is NORMAL
	@cached_property
	def _indices(self):
		if(product:=self.product)is None:return[]
		model,family,ends=self.model,product.family,self.limits.ends.items()
		if isinstance(model,GroupModel)and not self._by_moments(family):
			fitted=np.array(model.posterior(family.name).estimate)[:,None]
			found=[_group_index(family,end,side,*fitted)[0]for side,end in ends]
			if first:=_first_readings(model.study,family):
				score=first.fit(family.name).score
				found=[*map(min,found,(_index(family.base,score(x),s)for s,x in ends))]
		else:found=[_index(family.base,product.z(end),side)for side,end in ends]
		return[float(index)for index in found if math.isfinite(index)]
	@property
	def _within_indices(self):
		if self.within is None or self.within.value is None or self.deviation is None:return[]
		return[index*self.deviation/self.within.value for index in self._indices]

def _first_readings(study,family):
	skewed=family.base is not BELL_CURVE
	return study.first if skewed and isinstance(study,RepeatsStudy)else None

def _index(base,z,side):return-side*to_normal_score(base,np.asarray(z))/3

def _group_index(family,limit,side,mu,sigma,tau):
	z,ratios=(family.transform(limit)-mu)/sigma,tau/sigma
	scores=z/np.hypot(1,ratios)
	if family.base is not BELL_CURVE and np.isfinite(z).all():
		rows=zip(z,marginal_quantiles(family.base,ratios,_MARGINAL_SCORES),strict=True)
		scores=np.array([np.interp(each,row,_MARGINAL_SCORES)for each,row in rows])
	return _index(BELL_CURVE,scores,side)

def sample_moments(values,counts):
	first,n=float(values[0]),float(counts.sum())
	mean,deviation=column_moments(values-first,counts)
	return first+float(mean),float(deviation)*math.sqrt(n/(n-1))if n>1 else None

def _mean_of_two(indices):return sum(indices)/2 if len(indices)==2 else None

def _normal_bound(n,indices,confidence):
	reach=6/math.sqrt(n-1)
	rates=max(1-reach,0)+(reach+min(reach,1))*_RATE_STEPS
	weights=np.exp((n-2)*np.log(rates)-(n-1)*(rates**2-1)/2)
	weights/=weights.sum()
	def shortfall(bound):
		missing=sum(ndtr(3*math.sqrt(n)*(bound-index*rates))for index in indices)
		return confidence-float(weights@np.maximum(1-missing,0))
	error=math.sqrt(1/(9*n)+min(indices)**2/(2*n))
	return solve_by_secants(shortfall,min(indices)-error*float(ndtri(confidence)),error,1e300)

# === intake/cells/summaries.py
TOTAL_LABEL=re.compile(r"(?i)(.* )?(sub-?|grand)?(total[se]?|sum(me|a)?|gesamt|somme)" r"( \(.*| (of|for|all) .*| (hours|cycles|time|sales|units|parts))?\W*")
SUMMARY_LABEL=re.compile(TOTAL_LABEL.pattern+r"|(sample |overall )?(average|avg|mean|median|mittelwert|moyenne" r"|st\w*\W*dev.*|std|variance|count|minimum|maximum|cpk?|ppk|[lu]sl|(\w+ )?limit|spec|ytd" r"|(weibull )?(slope|theta)|b\d+ life)( (of .*|life|value|hours|cycles|time))?( ?\(.*)?\W*")
SPECIFICATION_LABEL=re.compile(r"(?i)\W*(nom(inal)?|target|[lu][st]l|((upper|lower|plus|minus) ?)?(tol(erance)?|spec( limit)?)" r"|(upper|lower)( limit)?|spec (min|max)|(min|max) (spec|limit)|tol(erance)? ?(plus|minus))" r"( (value|size))?\W*")
SHORT_SUMMARY_LABEL=re.compile(r"(?i)(min|max|n|range|s\.?d|cv|sigma)\W*")

def summary_rows(values,value,body,top,origin):
	labels={column:cells for column,cells in body.items()if column!=value}
	found={}
	for column,cells in labels.items():
		texts={cell for cell in cells if isinstance(cell,str)and not cell[-1:].isdigit()}
		words={text for text in texts if SUMMARY_LABEL.fullmatch(text.strip()[:99])}
		specs={t for t in texts if SPECIFICATION_LABEL.fullmatch(t[:99])and cells.count(t)==1}
		words|={t for t in texts if SHORT_SUMMARY_LABEL.fullmatch(t)and cells.count(t)==1}
		words|=(specs if len(specs)!=1 or all(cells.count(t)<2 for t in texts-{""})else set())
		for row,cell in enumerate(cells if words else()):
			earlier=(labels[other][row]for other in labels if other<column and len(specs)<2)
			if isinstance(cell,str)and cell in words and all(map(is_blank,earlier)):found[row]=column,cell.strip()
	data=np.isfinite(values)
	data[[*found]]=False
	last=max(np.flatnonzero(data)[-1:],default=-1)
	first=min(np.flatnonzero(data)[:1],default=0)
	specified=[row for row in found if SPECIFICATION_LABEL.fullmatch(found[row][1])]
	opening=min(specified,default=first)<first
	closing=[label for row,(_,label)in found.items()if row>last]
	sure=(len(closing)>1 or max(specified,default=last)>last or any(map(SUMMARY_LABEL.fullmatch,closing)))
	notes={}
	for row,(column,label)in sorted(found.items()):
		agrees=column<value or len(found)>1
		if not agrees:
			total=sum(values[data].tolist())
			agrees=any(isclose(float(values[row])*n,total,rel_tol=0.01)for n in(1,int(data.sum())))
		if agrees and(TOTAL_LABEL.fullmatch(label)or(row>last and sure)or(row<first and opening)):notes[row]=noted("summary_row",place=origin.place(top+row,column),label=quoted_cell(label))
		elif row>last or row in specified or SUMMARY_LABEL.fullmatch(label):
			cause="may be a summary and not a result. Remove the row, or rename it."
			raise origin.error(top+row,column,f"{quoted_cell(label)} {cause}")
	return notes

def without_rows(cells,rows):return[None if row in rows else cell for row,cell in enumerate(cells)]if rows else cells

# === intake/field/months.py
DATE_ORDERS=("dmy","mdy","ymd")
_MONTH_STEMS=("j[aä]n|ene|gen f[eé][bv] m[aä]r|mrz|maa|mrt a[pbv]r ma[yig]|mei jun|juin|giu jul|juil|lug " "aug|ago|ao[uû] se[pt] o[ckut]t nov d[eéi][cz]")
OTHER_PERIOD=re.compile(r"(?i)(\b|\d)(q|c?w|wk|week|quarter) ?\d|^(fy ?|(fy ?)?(19|20))\d\d$")
_MONTH_COUNT=re.compile(r"(?:m|month|period)?[ _]?(\d{1,3})")

def _date_text(cell):
	text=cell_text(cell).lower()
	if serial:=re.fullmatch(r"([2-6]\d{4})(\.\d+)?",text):return str(date(1899,12,30)+timedelta(int(serial[1])))
	return re.sub(r"[ t]\d+:\d\d.*","",text)

def is_date(cell):return any((named_month(cell,order)or 0)>11 for order in DATE_ORDERS)

def named_month(cell,order):
	text=_date_text(cell)
	if count:=_MONTH_COUNT.fullmatch(text):return(int(count[1])-1)%12
	text=re.sub(r"^((?:19|20)\d\d)m?(\d\d)(\d\d)?$",r"\1-\2",text)
	numbers=re.findall(r"\d{1,9}",text)
	for word in re.findall(r"[^\W\d_]{3,}",text):
		for month,stem in enumerate(_MONTH_STEMS.split()):
			if re.match(stem,word)and(numbers or len(word)<5 or re.search("(ar[yi]?|ch|il|st|ber)$",word)):
				years=[n for n in numbers if len(n)==4]or numbers[-(order[0]!="y"):]
				return month+12*_full_year(years[0])if years else month
	if len(numbers)not in(2,3)or re.search("[a-z]",text):return None
	if len(numbers[0])==4:order="ymd"
	elif len(numbers)==2:order=order.replace("d","")
	month=int(numbers[order.index("m")])
	return 12*_full_year(numbers[order.index("y")])+month-1 if 0<month<13 else None

def _full_year(digits):
	year=int(digits)
	return year if year>99 else 1950+(year-50)%100

def worded_months(cells):
	texts=[cell_text(cell)for cell in cells]
	named=header_months([None if _MONTH_COUNT.fullmatch(x.lower())else x for x in texts])
	return{place:month%12 for place,month in named.items()}

def month_steps(months):
	steps=[later-earlier for earlier,later in pairwise(months)]
	return[(step+6)%12-6 for step in steps]if steps and max(months)<12 else steps

def month_order(months):
	by_date=sorted(months,key=months.__getitem__)if min(months.values(),default=0)>11 else[]
	orders=[order for order in([*months],[*months][::-1],by_date)if order]
	whole=(order for order in orders if{*month_steps([months[c]for c in order])}<={1})
	return next(whole,[*months])

def header_months(header):
	readings=[{c:m for c,cell in enumerate(header)if(m:=named_month(cell,order))is not None} for order in DATE_ORDERS]
	return max(readings,key=lambda r:(sum(abs(s)==1 for s in month_steps([*r.values()])),len(r)))

def dated_months(cells):return{place:month for place,month in header_months(cells).items()if month>11}

# === intake/field/totals.py
TOTAL_HEADER=re.compile(r"(?i)total|\bsum|ytd|average|price|gesamt")
PLAIN_SUMMARY=re.compile(r"(?i)((sub|grand|overall)[- ]?)?(total[se]?|sum(me|a)?|gesamt|somme|average|avg|mean|median" r"|mittelwert|moyenne|st\w*\W*dev\w*|ytd)( \(.*| (of|for|all) .*| (sales|units|parts))?\W*")
_STATISTICS=(np.sum,np.mean,np.median,np.min,np.max,np.std,partial(np.std,ddof=1))

def sums_up(name,figures,row):
	if name and not(SUMMARY_LABEL.fullmatch(name[:99])or SHORT_SUMMARY_LABEL.fullmatch(name)):return False
	own,above,below=figures[row],figures[:row],figures[row+1:]
	if not name:return not below.any()and np.allclose(above.sum(axis=0),own,1e-9)
	if not own.any():return False
	candidates=[above[::-1].cumsum(axis=0),below.cumsum(axis=0)]
	parts=above[above.any(axis=1)]
	if len(parts)>1:candidates.append(np.array([statistic(parts,axis=0)for statistic in _STATISTICS]))
	return bool((abs(np.vstack(candidates)-own)<=0.5).all(axis=1).any())

def ends_in_total(figures):
	months,last=figures[:,:-1],figures[:,-1]
	return months.shape[1]>3 and last.sum()>9 and bool((months.sum(axis=1)==last).all())

# === stats/field/warranty_table.py
MOST_WARRANTY_MONTHS=600
_SILENCE_BY_CHANCE=1e-6

def month_label(month):return f"{month // 12}-{month % 12 + 1:02}"

@dataclass(frozen=True,eq=False)
class WarrantyTable:
	labels:tuple[str,...]
	shipped:Floats
	returns:Floats
	start:int|None=None
	notes:tuple[Finding,...]=()
	term:int|None=None
	@property
	def months(self):return int(self.returns.shape[1])
	@cached_property
	def ages(self):return np.minimum(self.months-np.arange(self.shipped.size),self.term or self.months)
	@cached_property
	def by_age(self):
		counts=np.zeros((self.shipped.size,self.ages[0]))
		for row,age in enumerate(self.ages):counts[row,:age]=self.returns[row,row:row+age]
		return counts
	@cached_property
	def at_risk(self):
		left=self.shipped[:,None]-self.by_age.cumsum(axis=1)+self.by_age
		return np.where(np.arange(self.ages[0])<self.ages[:,None],left,0.0)
	@cached_property
	def unreturned(self):
		left=self.shipped-self.by_age.sum(axis=1)
		return left
	@cached_property
	def covered(self):return np.where(self.ages==self.term,0.0,self.unreturned)
	@property
	def returned(self):return int(self.by_age.sum())
	def by_calendar(self,by_age):
		rows,ages=np.indices(by_age.shape)
		totals=np.bincount((rows+ages).ravel(),by_age.ravel(),self.months)
		return totals[:self.months].astype(float)
	def month_name(self,ahead):return f"{ahead:+}" if self.start is None else month_label(self.start+self.months+ahead)
	def with_term(self,term):
		table=replace(self,term=term)
		last=self.term or table._silent_after()
		if last and last<table.ages[0]:raise InputError(f"The returns stop at an age of {counted(last, 'month')}, though older units are " f"in service. If cover ends there, give a term of {last}. If not, fill in their " "returns, with 0 for none.")
		return table
	def _silent_after(self):
		returned,at_risk=self.by_age.sum(axis=0),self.at_risk.sum(axis=0)
		last=int(np.flatnonzero(returned).max(initial=-1))+1
		if last<2:return None
		share=at_risk[last//2:last].sum()/at_risk[last//2:].sum()
		return last if share**returned[last//2:].sum()<_SILENCE_BY_CHANCE else None
	def earlier(self,back):
		months=self.months-back
		rows=slice(months+1)
		shipped,returns=self.shipped[rows],self.returns[rows,:months]
		return replace(self,labels=self.labels[rows],shipped=shipped,returns=returns)
	@cached_property
	def sample(self):
		ends=np.arange(1.0,self.ages[0]+1)
		low=np.concatenate([[-np.inf],ends[:-1],ends])
		high=np.concatenate([ends,np.full(ends.size,np.inf)])
		suspended=np.bincount(self.ages,self.unreturned)[1:]
		counts=np.concatenate([self.by_age.sum(axis=0),suspended],dtype=float)
		return Sample(low[counts>0],high[counts>0],counts[counts>0])

# === stats/field/entry_checks.py
LEAST_STEPS=10
_CORRECTIONS=0.05
_SLIPS=0.005
_SMOOTH=0.12
_SHORT_SHARE=0.5
RARE_CHANCE=0.001

def are_running_totals(counts,*,by_year=False):
	counts=np.where(counts>0,counts,np.nan)if by_year else counts
	steps=np.where(counts[:,:-1]>0,np.diff(counts),np.nan)
	if by_year and steps.shape[1]>12:
		months=np.arange(steps.shape[1])%12
		steps[:,months==np.bincount(months,np.nansum(steps.clip(max=0),0)).argmin()]=np.nan
	rises=steps[steps>0]
	if np.count_nonzero(~np.isnan(steps))<LEAST_STEPS or(by_year and rises.size<LEAST_STEPS):return False
	risen,fallen=rises.sum(),-steps[steps<0].sum()
	if fallen>_CORRECTIONS*risen:return False
	roughness=np.diff(steps,2)**2/(10*(counts[:,1:-2]+counts[:,2:-1])+1)
	known=roughness[~np.isnan(roughness)]
	return bool(fallen<=_SLIPS*risen or(known.size and np.median(known)<_SMOOTH))

def falls_short(count,usual):return count<_SHORT_SHARE*usual and bool(pdtr(count,usual)<RARE_CHANCE)

def running_total_findings(table):
	counts=np.where(table.at_risk>0,table.by_age,np.nan)
	return[warned("running_totals")]if are_running_totals(counts)else[]

def unfinished_month(table):
	rows,ages=np.indices(table.by_age.shape)
	last=rows+ages==table.months-1
	rates=(table.by_age*~last).sum(axis=0)/np.maximum((table.at_risk*~last).sum(axis=0),1)
	count,due=float(table.by_age[last].sum()),float((table.at_risk*rates)[last].sum())
	return[warned("few_last_returns",count=count,due=due)]if falls_short(count,due)else[]

def sales_entry_findings(sales):
	known=np.nan_to_num(sales).clip(max=1e99)
	selling=np.count_nonzero(~np.isnan(sales).all(axis=1))
	if not known[:,-1].any()and selling>2 and known.sum()>20*sales.shape[1]:return[warned("empty_last_month")]
	if are_running_totals(known,by_year=True):return[warned("running_sales")]
	*earlier,last=known[~np.isnan(sales[:,-1]),-13:].sum(axis=0).tolist()
	if len(earlier)>2 and falls_short(last,min(earlier)):return[warned("short_last_month",count=last,usual=min(earlier))]
	return[]

# === stats/field/sales_table.py
@dataclass(frozen=True,eq=False)
class SalesTable:
	parts:tuple[str,...]
	sales:Floats
	months:tuple[str,...]=()
	notes:tuple[Finding,...]=()
	zero_filled:bool=False

# === intake/field/sales.py
PART_HEADER=re.compile(r"(?i)((part|item|sku|product|article|material)s?[\W_]*(no|nr|number|name|id|code)?" r"|name|id|p/?n|row labels)\W*")
_SALES_FORM="Give one row a part: its name, then every month's sales in order."
_NO_SALES="There are no sales. "+_SALES_FORM

def read_sales(cells):
	columns=as_columns(cells)
	zero_filled=not any(is_blank(cell)for column in columns for cell in column)
	return replace(read_sales_columns(columns,RANGE_ORIGIN),zero_filled=zero_filled)

def is_sales_header(row):
	labels=[cell for cell in row[1:]if not is_blank(cell)]
	numbers=[cell for cell in labels if looks_numeric(cell)]
	if PART_HEADER.fullmatch(cell_text(row[0]))or not(numbers or any(map(is_error_cell,labels))):return bool(labels)
	months=[*header_months(numbers).values()]
	steps=[*map(abs,month_steps(months))]
	dated=is_blank(row[0])or(len(steps)>1 and min(months)>11)
	return(dated and len(months)==len(numbers) and 0 not in steps and(2*steps.count(1)>len(steps)or{*steps}in({3},{12})))

def _month_columns(header,figures,top,origin,notes):
	texts=[*map(cell_text,header)]
	totals={c for c in figures if TOTAL_HEADER.search(texts[c])}
	figures=[c for c in figures if c not in totals]
	months=header_months(without_rows(header,totals))
	def refuse(column,cause):raise origin.error(top,column,f"{quoted_cell(texts[column])} {cause}. {_SALES_FORM}")
	if 2*len(months)<len(figures)or not months:
		for c in figures:
			if OTHER_PERIOD.search(texts[c])or re.fullmatch(r"\d{4}",texts[c]):refuse(c,"is not a month")
		span=range(min(figures,default=0),max(figures,default=-1)+1)
		return{c:texts[c]for c in span if c not in totals}
	texts=[month_label(months[c])if months.get(c,0)>11 else t for c,t in enumerate(texts)]
	if(order:=month_order(months))not in([*months],[*months][::-1]):
		months={c:months[c]for c in order}
		notes.append(noted("months_sorted"))
	steps=month_steps([*months.values()])
	way=-1 if steps.count(-1)>steps.count(1)else 1
	for(before,c),step in zip(pairwise(months),steps,strict=True):
		if step!=way:refuse(c,f"follows {quoted_cell(texts[before])}")
	for c in figures:
		if way*c>max(way*m for m in months)and not re.fullmatch(r"\D+|\d{4}",texts[c]):refuse(c,"is not a month")
	if way<0:notes.append(noted("newest_first"))
	return{c:texts[c]for c in[*months][::way]}

def _without_zero_margins(columns):
	rows,width=len(columns[0])if columns else 0,len(columns)
	while rows and all(column[rows-1]==0 for column in columns):rows-=1
	heads=[[None,*c[1:]]if rows and c[0]==0 else c for c in columns]
	if rows and is_sales_header([column[0]for column in heads]):
		while all(cell==0 for cell in columns[width-1]):width-=1
		columns=heads
	if not columns or(rows,width)==(len(columns[0]),len(columns)):return columns,[]
	return[column[:rows]for column in columns[:width]],[warned("zero_margins")]

def read_sales_columns(columns,origin,name=None):
	columns,notes=_without_zero_margins(columns)
	top,used=table_extent(columns)
	if len(used)<2:raise InputError(_NO_SALES)
	header=[column[top]for column in columns]
	if name is None:name=next((c for c in used if PART_HEADER.fullmatch(cell_text(header[c]))),used[0])
	headed=is_sales_header([header[name],*header[:name],*header[name+1:]])
	top+=headed
	body=[column[top:]for column in columns]
	parts=[*map(cell_text,body[name])]
	figures=[c for c in used if c!=name and any(looks_numeric(x)or is_error_cell(x)for x in body[c])]
	if not headed:
		first=min(figures,default=0)
		months={c:"" for c in range(name+1,used[-1]+1)if c>=first or c not in used}
	elif header_months([header[name]])or{"month","period"}&{cell_text(x).lower()for x in header}:raise origin.error(top-1,name,"this is not a table of parts by month. "+_SALES_FORM)
	else:months=_month_columns(header,figures,top-1,origin,notes)
	kept=[c for c in months if c!=name]
	notes+=[noted("column_aside",place=origin.place(top-headed,c),header=quoted_cell(header[c])) for c in used if c not in(name,*kept)and first_filled(body[c])<len(parts)]
	totals={row for row,part in enumerate(parts)if PLAIN_SUMMARY.fullmatch(part[:99])}
	named=replace(origin,place=lambda r,c:f"{origin.place(r, c)}, part {quoted_cell(parts[r - top])}")
	sales=np.array([read_number_column(without_rows(body[c],totals),top,c,named)for c in kept]).T
	filled=~np.isnan(sales)
	if not filled.any():raise InputError(_NO_SALES)
	for row,month in np.argwhere(sales<0)[:1].tolist():raise named.error(top+row,kept[month],"sales cannot be negative. Correct the figure.")
	selling,width=(np.flatnonzero(filled.any(axis=axis))for axis in(1,0))
	month,known=width[-1],np.nan_to_num(sales).clip(max=1e99)
	for row in selling.tolist():
		if sums_up(parts[row],known,row):
			totals.add(row)
			known[row]=0
	if not headed and ends_in_total(known[:,:month+1]):
		notes.append(noted("total_column"))
		month=width[-2]
	notes+=[noted("total_row",place=origin.place(top+row,name))for row in sorted(totals)]
	for row in selling.tolist():
		if row not in totals and(not parts[row]or is_error_cell(body[name][row])):raise origin.error(top+row,name,"these sales have no part name. Enter one.")
	rows=[row for row,part in enumerate(parts)if part and row not in totals]
	if not rows:raise InputError(_NO_SALES)
	notes[:0]=sales_entry_findings(sales[rows,:month+1])
	labels=tuple(months[c]for c in kept[:month+1]if headed)
	return SalesTable(tuple(parts[r]for r in rows),sales[rows,:month+1],labels,tuple(notes))

# === intake/cells/notation.py
_OUTCOME_WORDS={**dict.fromkeys(["pass","passed","ok","go","accept","accepted","good","io","p"],True),**dict.fromkeys(["fail","failed","nok","notok","nogo","ng","reject","rejected"],False),**dict.fromkeys(["bad","nio","f"],False),}
_NOT_DETECTED=re.compile(r"(?i)n\.?d\.?|bdl|< ?(lo[dq]|m?dl)|not detected")
_DASHED_RANGE=re.compile(r"(\d[\d.,]*) ?(?:[-\u2013]|to|\.\.\.) ?(\d[\d.,]*)")

@dataclass(frozen=True)
class ResultColumn:
	low:Floats
	high:Floats
	pass_fail:bool=False
	percents:tuple[int,...]=()

def outcome_of(cell):
	if not isinstance(cell,str):return None
	return _OUTCOME_WORDS.get(re.sub(r"[\s._-]","",cell[:20].lower()))

def is_result(cell):
	answer=cell_text(cell).lower()in("yes","no","true","false")
	return answer or looks_numeric(cell)or outcome_of(cell)is not None

def holds_outcomes(cells):
	words=[outcome_of(cell)is not None for cell in cells[:200]if not is_blank(cell)]
	return 2*sum(words)>len(words)

def read_results(cells,top,column,origin):
	numbers=plain_numbers(cells)
	if numbers is not None:return ResultColumn(numbers,numbers)
	pass_fail=holds_outcomes(cells)
	low,high=np.full((2,len(cells)),np.nan)
	for row,cell in enumerate(cells):
		if not is_blank(cell):
			try:low[row],high[row]=_outcome_ends(cell)if pass_fail else _read_ends(cell,origin)
			except InputError as error:raise origin.error(top+row,column,error)from None
	percents=tuple(row for row,cell in enumerate(cells)if is_percent(cell))
	high=low if np.array_equal(low,high,True)else high
	return ResultColumn(low,high,pass_fail,percents)

def _outcome_ends(cell):
	passed=outcome_of(cell)
	if passed is None:raise InputError(f"{quoted_cell(cell)} stands among passes and fails. Write Pass or Fail.")
	return(0.0,inf)if passed else(-inf,0.0)

def _read_ends(cell,origin):
	if isinstance(cell,str):
		if ends:=written_ends(cell):
			low=read_number(ends[0],origin)if ends[0]else-inf
			high=read_number(ends[1],origin)if ends[1]else inf
			if low>high:
				fix=f"Write the smaller end first: {ends[1]}..{ends[0]}."
				raise InputError(f"{quoted_cell(cell)} is a reversed interval. {fix}")
			return low,high
		fix=""
		if dashed:=_DASHED_RANGE.fullmatch(cell.strip()[:99]):fix=f"For a value between the two, write {dashed[1]}..{dashed[2]}."
		elif _NOT_DETECTED.fullmatch(cell.strip()):fix="For a value under a detection limit, write that limit, as in <0.5."
		elif outcome_of(cell)is not None:fix="Give a value for every unit, or Pass or Fail for every unit."
		if fix:raise InputError(f"{quoted_cell(cell)} is not a number. {fix}")
	number=read_number(cell,origin)
	return number,number

# === intake/samples/vocabulary.py
class Fate(IntEnum):
	SUSPENDED=0
	FAILED=1
	BLANK=2
	PASSED=3
	REMOVED=4
	FAILED_BEFORE=5
	FAILED_WITHIN=6

UNFAILED=(Fate.SUSPENDED,Fate.PASSED,Fate.REMOVED)
YES_OR_NO={**dict.fromkeys(["yes","y","ja","oui","sí","wahr","vrai","verdadero"],"1"),**dict.fromkeys(["no","n","nein","non","falsch","faux","falso"],"0"),}

_FATE_ROOTS={
	Fate.FAILED_BEFORE:r"leftcensored",
	Fate.FAILED_WITHIN:r"intervalcensored|interval",
	Fate.SUSPENDED:r"\w*?(susp(en\w*)?|(?<!li)cens(or\w*|ur\w*|d)?|surviv\w*)|zensiert|running"
	r"|runouts?|alive|intact|working|operating|operational|function(ing|al)|inservice|ongoing"
	r"|serviceable|outlived|outlasted|endoftest|eot|durchl(ä|ae)ufer|intakt",
	Fate.FAILED:r"\w*?fail(s|ed|ing|ures?)?|broken?|break(s|age|down)?|fractured?|ruptured?"
	r"|crack(s|ed)?|burst|dead|deaths?|died|events?|observed|exact|defect(s|ive)?|fault[sy]?"
	r"|damaged?|worn|leak(s|ed|ing|age)?|seized|nok|ng|nogo|bad|ausfall|ausgefallen|defekt|bruch"
	r"|wearout|burnout|snapped|spalled|shorted|sheared|buckled|collapsed|blown|malfunction(ed)?"
	r"|ausf(ä|ae)lle|gebrochen|d[ée]faillan\w+|panne|rompu|fall[ao]|guasto",
	Fate.PASSED:r"pass(ed|es)?|ok|okay|good|success(ful)?|held",
	Fate.REMOVED:r"remov(ed|als?)|withdraw(n|als?)|stopped|terminated|discontinued|aborted"
	r"|interrupted|halted|retired|truncated|timeout|completed|finished|active|bogey|dnf",
}
_FATE_CODES={"f":Fate.FAILED,"s":Fate.SUSPENDED,"c":Fate.SUSPENDED,"p":Fate.PASSED,"rc":Fate.SUSPENDED,"lc":Fate.FAILED_BEFORE,"ic":Fate.FAILED_WITHIN,}
SHORT_STATUSES={**dict.fromkeys(["right","sus","ro","r/o","nf"],Fate.SUSPENDED),"nff":Fate.REMOVED,"left":Fate.FAILED_BEFORE,}
_JOINED_WORDS={
	r"\b(yes|y)\W+(or )?(no|n)\b|\b(no|n)\W+(or )?(yes|y)\b|\bor not\b":" ",
	r"\bno(\.|\s+of)\s":"number ",
	r"n['\u2019]t\b|(?<=did)nt\b":" not",
	r"\bw/o\b|\bfree (of|from)\b|\b(absence|lack) of\b":" without ",
	r"\b(left|interval)\W*cens\w*":r"\1censored",
	r"\br[au]n\W+out":"runout",
	r"\bno\W+go\b":"nogo",
	r"\b(wear|worn|wore)\W+out\b":"wearout",
	r"\bburn(t|ed)?\W+out\b":"burnout",
	r"\btimed?\W+out\b":"timeout",
	r"\b(taken\W+off|off\W+test)\b":"removed",
	r"\btest\W+complete\b":"completed",
	r"\b(not|never) (observed|seen|found|occurred)\b":"absent",
	r"\bin\W+(service|use|operation)\b|(^|\bstill )((on|in|under) test|going)\b":"inservice",
	r"\bend\W+of\W+(test|study)\b|\btest\W+(end|ended|stopped)\b":"endoftest",
}
_NEGATES_NEXT=re.compile(r"no|not|non|un|never|without|zero|nicht|kein|ohne|sans|pas|sin")
_NEGATES_LAST=re.compile(r"free|less|absent|avoided")
_FILLER_WORDS=re.compile(r"is|has|had|was|did|does|still|yet|right|unit|item|part|specimen|test|the|found|occurred|flag" r"|from|fatigue|early")
_REMARK_START=re.compile(r"[(:;,]| [-\u2013] | (?:at|after) (?=\d)|(?<=^failed) (?:at|in|by) ")
SUSPENSION_HINT=re.compile(r"susp|(?<!un)(?<!li)cens|zensi|surviv|running|run.?out|alive|intact|unfail|unbroken" r"|(no|not|non|n't|without).?(fail|br[eo])",re.I,)

_NO_EVENT=re.compile(r"(?i)^.*(=|\b(all|each|every|until|to|if|when|criteri\w+)\b).*" r"|\b(burst|leak(age)?|break(age|down)?|fail(ure|ing|s)|fracture|rupture|crack|damage|event" r"|death|observed|exact|defect|fault|wear.?out|ausfall|bruch)s?\b(?! (on|during) )" r"|failed \w+s\b|[a-z]+ (units|parts|items|samples|specimens|data|list)$|\w+\W+(at|after|0)$")
_FURTHER_FAILURES=re.compile(r"(?i)\b(doa|split|torn|tore|blew|melted|burn(t|ed)|bent|stripped|reject(ed)?|scrap(ped)?)\b")

def tells_of_failure(text):
	event=_FURTHER_FAILURES.sub("broke",_NO_EVENT.sub(" ",text[:200]))
	clauses=re.split(r"[,;:(.]| (?:and|but|so) ",event)
	return any(phrase_fate(clause)[0]is Fate.FAILED for clause in clauses)

def status_key(cell):
	text=cell_text(cell).lower()
	if text[-1:]=="0" and re.fullmatch(r"-?\d[.,]00?",text):return text[:-3]if text.endswith("00")else text[:-2]
	return{"true":"1","false":"0"}.get(text,text)

def opposite_fate(fate):return Fate.SUSPENDED if fate is Fate.FAILED else Fate.FAILED

def _root_fate(word):return next((fate for fate,form in _FATE_ROOTS.items()if re.fullmatch(form,word)),None)

def _word_fate(word):
	match=re.fullmatch(r"(?:is|has)?(?:un|non|not|no|never)(.+)|(.+?)(?:free|less)",word)
	negated=_root_fate(match[1]or match[2])if match else None
	return _root_fate(word)if negated is None else opposite_fate(negated)

@lru_cache(1024)
def phrase_fate(phrase):
	text=re.sub(r"(?<=[a-z])(?=[A-Z])|_"," ",phrase[:200]).lower()
	for form,joined in _JOINED_WORDS.items():text=re.sub(form,joined,text)
	text,*clause=re.split(r"\b(?:before|prior to)\b",text,maxsplit=1)
	fates=[]
	negated,plain=False,not clause
	for word in re.findall(r"[^\W\d_]+",text):
		if _NEGATES_NEXT.fullmatch(word):negated=not negated
		elif _NEGATES_LAST.fullmatch(word)and fates:fates[-1]=opposite_fate(fates[-1])
		elif(fate:=_word_fate(word))is not None:
			fates.append(opposite_fate(fate)if negated else fate)
			negated=False
		elif not _FILLER_WORDS.fullmatch(word):plain=False
	dangling=negated and not re.search(r"\bno\W*$",text)
	if dangling or len({fate in UNFAILED for fate in fates})!=1:return None,False
	return max(fates)if max(fates)>Fate.REMOVED else min(fates),plain and not negated

def status_fate(cell):
	if not isinstance(cell,str)or len(cell)>99:return None
	text=cell.strip().lower()
	if text.rstrip(".")in _FATE_CODES:return _FATE_CODES[text.rstrip(".")]
	status,*remarks=_REMARK_START.split(text,maxsplit=1)
	if re.search(r"[\d?]",status)or re.match(r"\W*(no|none|not|false|0)\W*$","".join(remarks)):return None
	fate,plain=phrase_fate(status)
	if fate is Fate.REMOVED and(why:=phrase_fate("".join(remarks))[0])is not None:return Fate.SUSPENDED if plain and why in UNFAILED else None
	return fate if plain else None

def is_status_word(cell):return status_fate(cell)not in(None,Fate.PASSED,Fate.REMOVED)

def listed_statuses(cells):
	texts=(text.strip()for cell in cells for text in cell_text(cell).split(","))
	return tuple(filter(None,texts))

# === intake/samples/headers.py
_HEADER_ROLES={
	"value":r"values?",
	"count":r"((unit|item|part) )?(counts?|qty|quantity)|freq(uency)?|pieces|pcs|anzahl"
	r"|(number|no|n|#|count) (of |in )?(units|items|parts|samples|specimens|state|group)",
	"count?":r"n|num|number|units",
	"status":r"((test|unit|is|has|not|right) )?(status|state|event|outcome|delta|flag|f s|f or s"
	r"|zustand|estado|état|fail(ed|ure)?|cens\w*|susp\w*|survived|running|run ?out)"
	r"( (status|flag|code|indicator))?",
	"mode":r"((fail|failure|fault|damage) )?(mode|cause|mechanism)s?( of failure)?"
	r"|(failure|fault|defect) (type|reason|location)|(type of|reason for) failure"
	r"|failed (part|component)",
	"label":r"(.* )?(id|serial|no|nr|number|#|date|code|name)|s ?n|unit|sample|specimen|part|item"
	r"|test|run|row|index|obs|trial|order|rank|lot|batch|operator|shift|rig|station|machine"
	r"|line|cavity|(sub ?)?group|sex|gender|year|vin|barcode|timestamp"
	r"|comments?|notes?|remarks?|unnamed.*",
	"condition":r"(\w+ )?(temp(erature)?|humidity|limit|[lu]sl|spec|target|nominal)( [cf])?",
	"life":r"(.* )?(life\w*|hours?|hrs|time|cycles|miles|km|days|value|strength|result"
	r"|measure\w*|reading)( .*)?",
}
_LIFE_HEADER=re.compile(r"(?i)li[fv]e|hour|hrs|time|cycle|mile|km|day|leben|wechsel|week|month|year|durat|laufzeit" r"|\b(age|t|h|ttf|revs?)\b")
_QUANTITY=re.compile(r"\b(dia(meter)?|length|width|height|depth|thickness|bore|gap|size|weight|mass|force|load" r"|torque|pressure|burst|leak(age)?|stress|strain|hardness|voltage|current|resistance" r"|flow|yield|wear|age|damage|deviation)\b")
_FAULTY_VALUE=re.compile(r"(?i)\W*(([lo]\.?|(about|approx|around|ca|over|under|only)\W*)?\d[\d\W]*\w*\W*|n\W?a|nan" r"|inf(inity)?|none|null|missing|tbd|n\.?d\.?|bdl|lo[dq]|true|false|f|s)?")
_SIMPLE_UNIT=(r"h|hrs?|hours|min|minutes|m?s|sec|seconds|d|days|weeks|months|years|yrs?|k?cycles|revs?" r"|[kcmnµμu]?m[23²³]?|mi|miles|in|inch(es)?|ft|[kMG]?Pa|[kp]si|m?bar|k?N|N.?m|lbf?|[kmµμu]?g" r"|[km]?[VAWJ]|m?l|°[CF]?|deg ?[CF]?|%|pp[mb]|dB\(?A?\)?|k?Hz|rpm|k?ohms?|pcs" r"|Mcycles|revolutions|operations|starts|std\.?|stunden|[µμu]in|mils?|K|[mk]?[AW]h|[kg]g?f|H[RVB]C?")
_MULTIPLE=r"in |[x\u00d7] ?10+ |[x\u00d7]? ?10(\^\d|[³⁶]) ?|(million|thousand)s? (of )?"
UNIT=re.compile(rf"[(\[].*[)\]]|({_MULTIPLE})?({_SIMPLE_UNIT})(/({_SIMPLE_UNIT}))?",re.I)
_BRACKETED_RESULT=re.compile(r"[(\[](?!10*[)\]])[-+<>]?[\d.,]+ ?%?[)\]]")
_NO_UNIT=re.compile(r"(?i)\w+(/| or )\w+|.*\w ?= ?\w.*|text|code|flag|none")

@lru_cache(256)
def header_words(header):
	spaced=re.sub(r"[(\[].*|(?<=[a-z])(?=[A-Z])"," ",header[:99])
	return " ".join(re.findall(r"[^\W_]+|#",spaced.lower()))

@lru_cache(256)
def header_role(header):
	words=header_words(header)
	return next((role for role,form in _HEADER_ROLES.items()if re.fullmatch(form,words)),"")

def names_a_life(header):return bool(_LIFE_HEADER.search(header))

def names_a_quantity(header):
	known=header_role(header)in("value","life")or _QUANTITY.search(header_words(header))
	return bool(known or re.search(rf"(?i).[(\[]({_SIMPLE_UNIT})[)\]]",header))

def is_header_row(row):
	names=[cell for cell in row if not is_blank(cell)]
	for name in names:
		if not isinstance(name,str)or is_error_cell(name)or looks_numeric(name):return False
	sound=[name for name in names if not _FAULTY_VALUE.fullmatch(name.strip()[:99])]
	return sound==names or any(header_role(n)and not is_status_word(n)for n in sound)

def starts_with_header(columns,top):
	first=[cells[top]for cells in columns]
	if(named:=is_header_row(first))or float in map(type,first):return named
	lone=[c for c,cell in enumerate(first)if cell_text(cell).lower()in("f","s","#")]
	below=[cell for c in lone for cell in columns[c][top+1:top+9]if not is_blank(cell)]
	numbers=all(map(looks_numeric,below))and{*map(cell_text,below)}-{"0","1"}
	rest=[cell for c,cell in enumerate(first)if c not in lone]
	return len(first)>1 and bool(numbers)and is_header_row(rest)

def is_unit_row(row):
	texts=[text for text in map(cell_text,row)if text not in("","-")]
	if not texts:return sum(not is_blank(cell)for cell in row)>1
	others=[text for text in texts if not UNIT.fullmatch(text)]
	if any(_BRACKETED_RESULT.fullmatch(x)or("/" not in x and tells_of_failure(x))for x in texts):return False
	return len(others)<len(texts)and all(_NO_UNIT.fullmatch(text[:99])for text in others)

def with_unit(header,unit):
	text=cell_text(unit).strip("()[]")
	return cell_text(header)if text in("","-")else f"{cell_text(header)} ({text})"

# === intake/samples/keys.py
_KEY_TOKEN=re.compile(r"(?<![\w])-\d\b|\d+|[^\W\d_]+(?:['\u2019]t|/o\b|(?<=\bno)\.)?|[-=]*>|[=:\u2192,;/|()\[\]]")
_KEY_LINK=re.compile(r"[-=]*>|[=:\u2192]|if|for|means|when|is|indicates|denotes|marks")
_KEY_BREAK=re.compile(r"[,;/|()\[\]]|or|and|else|otherwise|vs")
_KEY_ANSWERS={**dict.fromkeys(["yes","y","true","occurred","present","ja","oui"],True),**dict.fromkeys(["no","n","false","not","none","absent","nein","non"],False),}
_TWO_FACED=re.compile(r"\W*(c|cnsr|cen|\w*cens(or(ing)?)?)([\W_]*(flag|code|ind\w*|status|\d))*\W*")

class Trust(Enum):
	STATED=0
	USUAL=1
	DOUBTFUL=2

@dataclass(frozen=True)
class StatusKey:
	fates:dict[str,Fate]
	trust:Trust
	named:bool
	defined:frozenset[str]
	@property
	def spelled_out(self):return self.trust is Trust.STATED and bool(self.defined)

def _key_parts(header,codes):
	tokens=_KEY_TOKEN.findall(header[:300].lower())
	parts=[]
	for before,token,after in zip(["",*tokens],tokens,[*tokens[1:],""],strict=False):
		key,linked=status_key(token),bool(_KEY_LINK.fullmatch(after))
		if token.isdecimal()or token[0]=="-":is_code=key in codes
		elif key in("0","1")or token in YES_OR_NO:
			key=YES_OR_NO.get(token,key)
			is_code=key in codes and(linked or(before=="=" and parts[-2:-1]!=[]and parts[-2][0]=="words"))
		else:
			own_meaning=status_fate(token)is not None
			is_code=key in codes and len(key)<3 and(not own_meaning or "=" in(before,after))
		if is_code:parts.append(("code",key))
		elif _KEY_LINK.fullmatch(token)and(not token.isalpha()or parts and parts[-1][0]=="code"):parts.append(("link",token))
		elif _KEY_BREAK.fullmatch(token):parts.append(("break",token))
		elif parts and parts[-1][0]=="words":parts[-1]="words",f"{parts[-1][1]} {token}"
		else:parts.append(("words",token))
	return parts

def _key_pairs(parts):
	items=[(at,kind,text)for at,(kind,text)in enumerate(parts)if kind in("code","words")]
	places=[n for n,(_,kind,_)in enumerate(items)if kind=="code"]
	if not places:return[],False
	def words(n):return items[n][2]if 0<=n<len(items)and items[n][1]=="words" else ""
	def beside(n,step):
		at=items[n][0]+step
		return parts[at][0]if 0<=at<len(parts)else ""
	first,last,size=places[0],places[-1],len(places)
	if size>1 and last-first==size-1 and beside(first,1)=="break":
		for shift in size,-size:
			if all(words(n+shift)for n in places):return[(items[n][2],words(n+shift))for n in places],True
		return[],False
	follows=beside(first,1)=="link" or(beside(last,1)=="words" and(beside(last,-1)!="link" or size==1))
	follows=follows or phrase_fate(words(last+1))[0]is not None
	if size==1 and not follows and items[first][2]=="1" and beside(first,-1)=="words":return[],False
	return[(items[n][2],words(n+1 if follows else n-1))for n in places],False

def _with_complement(fates):
	for code,other in "01","10":
		if code in fates and other not in fates and fates.keys()<={"0","1"}:return{**fates,other:opposite_fate(fates[code])}
	return fates

def header_key(header,codes):
	parts=_key_parts(header,{*codes,"0","1"})
	title=re.split(r"[(\[:=]|\b[01]\b",header[:300].lstrip("([ "))[0]
	named,plain=phrase_fate(title)
	pairs,by_order=_key_pairs(parts)
	fates={}
	for code,words in pairs:
		fate=phrase_fate(words)[0]if len(words)>2 else status_fate(words)
		if words in _KEY_ANSWERS and named is not None:fate=named if _KEY_ANSWERS[words]else opposite_fate(named)
		if fate is not None:fates[code]=fate
	alike=fates.keys()=={"0","1"}and(fates["0"]in UNFAILED)==(fates["1"]in UNFAILED)
	defined=frozenset(code for code,_ in pairs)
	if fates and not alike:
		unsure=by_order or{*fates.values()}=={Fate.REMOVED}
		trust=Trust.DOUBTFUL if unsure else Trust.STATED
		return StatusKey(_with_complement(fates),trust,True,defined)
	if header.strip().lower()in("e","d"):named,plain=Fate.FAILED,False
	if pairs or named is Fate.REMOVED or _TWO_FACED.fullmatch(title.lower()):
		trust=Trust.DOUBTFUL
		if title.strip().lower()in("c","cen","cnsr"):named=Fate.SUSPENDED
	elif named is None and phrase_fate(header)[0]is not None:named,trust=phrase_fate(header)[0],Trust.USUAL
	elif plain and "cens" not in title.lower():trust=Trust.STATED
	else:trust=Trust.USUAL
	one=Fate.FAILED if named is None else named
	return StatusKey(_with_complement({"1":one}),trust,named is not None,defined)

def legend_key(remarks,codes):
	keyed=[text for text in remarks if re.search(r"\b[01]\b.*\b[01]\b|=",text)]
	keys=[key for text in keyed if(key:=header_key(text,codes)).spelled_out]
	if not keys:return None
	fates={code:fate for key in keys for code,fate in key.fates.items()}
	agree=all((f in UNFAILED)==(fates[c]in UNFAILED)for k in keys for c,f in k.fates.items())
	return replace(keys[0],fates=fates,trust=Trust.USUAL if agree else Trust.DOUBTFUL)

# === intake/samples/table.py
ROLES=("serial","lot","subgroup","stress")

@dataclass(frozen=True)
class Choices:
	values:tuple[int,...]=()
	status:int|None=None
	count:int|None=None
	after:int|None=None
	by:int|None=None
	failed:tuple[str,...]=()
	serial:int|None=None
	lot:int|None=None
	subgroup:int|None=None
	stress:int|None=None
	@property
	def roles(self):
		named={role:getattr(self,role)for role in ROLES}
		return{role:column for role,column in named.items()if column is not None}
	@property
	def columns(self):
		named=*self.values,self.status,self.count,self.after,self.by
		return[column for column in(*named,*self.roles.values())if column is not None]

@dataclass(frozen=True)
class ColumnSet:
	value:int
	status:int|None=None
	count:int|None=None
	after:int|None=None
	mode:int|None=None
	fate:Fate=Fate.FAILED
	open_ends:bool=False
	tally:bool=False
	padded:bool=False
	total:str=""
	codes:dict[str,Fate]|None=None
	@property
	def choices(self):return Choices((self.value,),count=self.count,after=self.after)
	@property
	def uses(self):
		named={self.value:"end" if self.open_ends else "value",self.status:"status",self.count:"count",self.after:"start" if self.open_ends else "after",self.mode:"mode",}
		return{column:use for column,use in named.items()if column is not None}

@dataclass
class HeadedTable:
	body:dict[int,Cells]
	headers:list[str]
	top:int
	origin:CellOrigin
	remarks:Sequence[str]=()
	_contents:dict[int,str]=field(default_factory=dict)
	_distinct:dict[int,list[object]]=field(default_factory=dict,init=False)
	def role(self,column):return _column_role(self.headers[column])
	def content(self,column):
		if column not in self._contents:self._contents[column]=_column_content(self.body[column],self.headers[column])
		return self._contents[column]
	def distinct(self,column):
		if column not in self._distinct:self._distinct[column]=distinct_cells(self.body[column])
		return self._distinct[column]
	def find(self,columns,roles,*contents):
		named=[c for c in columns if(self.role(c)or "-")in roles.split()]
		return[c for c in named if not contents or self.content(c)in contents]
	def name(self,column):
		if self.headers[column]:return quoted_cell(self.headers[column])
		letters=self.origin.sheet_letters
		return f"column {letters(column) if letters else column + 1}"
	def keys(self,column,most=None):return{*map(status_key,self.distinct(column)[:most])}-{""}
	def numbers(self,column):return read_number_column(self.body[column],self.top,column,self.origin)
	def header_place(self,column):return self.origin.place(self.top-any(self.headers),column)
	def header_error(self,column,cause):return InputError(f"{self.header_place(column)}: {cause}")
	def unclear(self,column,fix):return self.header_error(column,f"{self.name(column)} is unclear. {fix}")
	def refuse(self,rows,column,cause):
		if np.count_nonzero(rows):
			row=int(rows.argmax())
			cause=cause.replace("{}",quoted_cell(self.body[column][row]),1)
			raise self.origin.error(self.top+row,column,cause)

@lru_cache(256)
def _column_role(header):
	role=header_role(header)
	return "status" if role=="label" and header_key(header,()).spelled_out else role

def distinct_cells(cells):
	try:return list(dict.fromkeys(cells))
	except TypeError:return list(dict.fromkeys(map(cell_text,cells)))

def some_cells(cells):
	cells=[cell for cell in cells if not is_blank(cell)]
	return cells[::len(cells)//200+1]

def counts_rows(cells,least=3):
	first=[cell for cell in cells[:3]if isinstance(cell,float)]
	if any(number%1 or abs(number-first[0])>=len(cells)for number in first):return False
	run=sorted(int(text)for text in map(cell_text,cells)if re.fullmatch(r"\d{1,18}",text))
	enough=len(run)>5 or(len(run)>=least and run[0]<2)
	return enough and run==[*range(run[0],run[0]+len(run))]

def never_repeats(cells,digits=1):
	texts=[*filter(None,map(cell_text,cells))]
	return len({*texts})==len(texts)and(len(texts)>5 or min(map(len,texts),default=0)>=digits)

def holds_codes(table,column):
	keys=table.keys(column)
	return bool(keys)and keys<={"-1","0","1","2"}

def only_outcomes(cells):
	some=some_cells(cells)
	return bool(some)and all(outcome_of(cell)is not None for cell in some)

def _column_content(cells,header):
	some=some_cells(cells)
	if not some:return "empty"
	if{*map(type,some)}=={float}and not{*some}<={*range(-1,10)}:return "numbers"
	keys=[*map(status_key,some)]
	if{*keys}<={"0","1","yes","y","no","n"}:return "flags"
	if len({*keys})<6:
		key=header_key(header,keys)
		if key.named and{*keys}<=YES_OR_NO.keys():return "flags"
		if key.trust is Trust.STATED and key.fates.keys()>={*keys}:return "statuses"
	numbers=[key for key,cell in zip(keys,some,strict=True)if looks_numeric(cell)]
	if 2*len(numbers)>=len(keys)and({*numbers}!={"0"}or header_role(header)!="mode"):return "numbers"
	texts=[cell for cell in distinct_cells(cells)if isinstance(cell,str)]
	fates={*map(status_fate,texts if len(texts)<200 else some)}
	if 2*sum(map(is_status_word,some))>len(keys)and(Fate.SUSPENDED in fates or{*keys}&{"f","fail","failed","failure"}):return "statuses" if max(map(len,keys))>1 else "letters"
	if SUSPENSION_HINT.search(" ".join(texts)):return "mentions"
	both=Fate.FAILED in fates and fates&{*UNFAILED}
	return "verdicts" if both or{*keys}&{"pass","passed","ok","none","nein"}else "text"

# === intake/samples/advice.py
ARGUMENT_NAMES={"status":"statuses","count":"counts","after":"after","serial":"serials","lot":"lots","subgroup":"subgroups","stress":"stresses",}

def _retyping(table,choices):
	if len(choices.values)>1:return "one column for them all"
	headings={"Value":next(iter(choices.values),None),"Status":choices.status,"Count":choices.count,"Last inspected":choices.after,**{role.title():column for role,column in choices.roles.items()},}
	named={word:table.name(column)for word,column in headings.items()if column is not None}
	parts=[f"the heading {word} over {name}" for word,name in named.items()]
	if[*named]==["Value"]and not any(table.headers):parts=[f"{named['Value']} alone"]
	if choices.failed:
		parts.append(f"F in place of {' or '.join(map(quoted_cell, choices.failed))}")
		parts.append("S in every other row")
	return " and ".join(parts)

def advice_for(table,choices):
	if table.origin.flags:return table.origin.flags(table,choices)
	if table.origin.sheet_letters:return _retyping(table,choices)
	ends=dict.fromkeys(map(table.name,choices.values[:1]+choices.values[-1:]))
	parts=[f"{' to '.join(ends)} as values"]if ends else[]
	for part,argument in ARGUMENT_NAMES.items():
		if(column:=getattr(choices,part))is not None:parts.append(f"{table.name(column)} as {argument}")
	if failed:=",".join(choices.failed):parts.append(f"{quoted_cell(failed)} as failed")
	return f"SAMPLE_TABLE with {' and '.join(parts)}"

def several_columns(table,found,what,first):
	names,use=", ".join(map(table.name,found)),advice_for(table,first)
	cause=f"several columns may hold the {what}: {names}. Choose one, as with {use}."
	return table.header_error(found[1],cause)

def failed_option(table):
	if table.origin.sheet_letters:return ""
	return "--failed" if table.origin.letters else "SAMPLE_TABLE's argument failed"

# === intake/samples/intervals.py
_END_NAMES={"start":"end|stop|finish","begin":"end","from":"to|until","left":"right","lower":"upper","low":"high","lo":"hi","l":"r|u","xl":"xr","lb":"ub","t1":"t2","time1":"time2","after":"before|by","good":"failed|bad","ok":"failed|nok","von":"bis",}
_SURE_START=re.compile(r"xl|lower bound|.*interval.*")
_LAST_INSPECTION=re.compile(r".*\b(last|previous|prior|prev) (known |seen )?(insp\w*|check\w*|good|ok|working|readout).*" r"|(inspected|checked|seen) (good|ok|working) at.*")
_OPEN_END=re.compile(r"(?i)[*.-]|[-+]?(inf(inity)?|\u221e)|na|nan|n/a|null")

def is_open_end(cell):
	if isinstance(cell,float):return not isfinite(cell)
	return isinstance(cell,str)and bool(_OPEN_END.fullmatch(cell.strip()))

def without_open_ends(cells):return[None if is_open_end(cell)else cell for cell in cells]

def loose_numbers(table,column):
	cells=table.body[column][:1000]
	numbers=plain_numbers(cells)
	if numbers is None:
		numbers=np.full(len(cells),np.nan)
		for row,cell in enumerate(cells):
			with suppress(InputError):numbers[row]=read_number(cell,table.origin)
	return numbers

def holds_ends(table,column):
	cells=some_cells(without_open_ends(table.body[column][:1000]))
	return 2*sum(map(looks_numeric,cells))>=len(cells)

def _mostly_in_order(table,start,end):
	low,high=loose_numbers(table,start),loose_numbers(table,end)
	return bool(2*np.count_nonzero(low>high)<=np.count_nonzero(low<=high)+1)

def named_as_ends(table,start,end):
	first,second=(header_words(table.headers[c]).split()for c in(start,end))
	if len(first)!=len(second):return False
	differing=[(a,b)for a,b in zip(first,second,strict=True)if a!=b]
	return len(differing)==1 and differing[0][1]in _END_NAMES.get(differing[0][0],"").split("|")

def may_be_ends(table,start,end):
	if not(holds_ends(table,start)and holds_ends(table,end)):return False
	low,high=loose_numbers(table,start),loose_numbers(table,end)
	if named_as_ends(table,start,end):
		from_new=not low.any()and bool(table.find(list(table.body),"status"))
		return not from_new and _mostly_in_order(table,start,end)
	least,most=(table.headers[column].lower()for column in(start,end))
	if least!=most==re.sub("min","max",least):return not(low>high).any()
	starts=low[low>0]
	chained=2*np.count_nonzero(np.isin(starts,high))>len(starts)>1
	return bool(chained and not(low>high).any()and(low<high).any())

def find_two_ends(table,columns,counted):
	starts=[c for c in columns if _END_NAMES.keys()&header_words(table.headers[c]).split()]
	for start,end in((start,end)for start in starts for end in columns):
		if not(named_as_ends(table,start,end)and may_be_ends(table,start,end)):continue
		cells=[*table.body[start][:1000],*table.body[end][:1000]]
		low,high=loose_numbers(table,start),loose_numbers(table,end)
		grouped=counted or len(np.unique(high))<len(high)or(low==high).any()
		blanks=any(map(is_blank,cells))
		shared=np.isin(low,high).any()
		if(_SURE_START.fullmatch(header_words(table.headers[start])) or any(map(is_open_end,cells)) or(shared and(grouped or blanks)and not(low>high).any()) or(counted and blanks)):return start,end
	return None

def find_last_inspection(table,columns):
	named=[c for c in columns if _LAST_INSPECTION.fullmatch(header_words(table.headers[c]))]
	for column in named:
		values=[c for c in table.body if c!=column and table.content(c)=="numbers"]
		if holds_ends(table,column)and any(_mostly_in_order(table,column,c)for c in values):return column
	return None

# === intake/samples/lists.py
_TALLY_WORDS=re.compile(r"\b(number|num|no(?= of)|n|counts?|qty|quantity|freq\w*)\b|#")
_LIST_FILLERS=re.compile(r"\b(of|to|at|times?|hours|hrs|h|cycles|miles|km|days|ages?|li[fv]es?|data|values?|units" r"|mileages?|distances?|durations?|weeks|months|years|minutes|loads?|list)\b")
_ALL_LIVES=re.compile(r"(?<!still )(running|survival|operat|working|in service|observed|active)")
_TAKEN_OFF=re.compile(r"(?i)susp|cens|remov|withdr|run.?out|durchl|^s$")
_SHORT_NAMES={"f":Fate.FAILED,"ttf":Fate.FAILED,"s":Fate.SUSPENDED,"right":Fate.SUSPENDED}

def named_fate(header):
	name=header_words(re.sub(r"(?i)^no\. ","",header))
	words=_LIST_FILLERS.sub(" ",_TALLY_WORDS.sub(" ",name))
	fate,plain=phrase_fate(words)
	if not plain or fate is Fate.FAILED_WITHIN or(_ALL_LIVES.search(name)and names_a_life(name)):return _SHORT_NAMES.get(name)
	return fate

def _is_tally(table,column):
	header=table.headers[column]
	return bool(_TALLY_WORDS.search(header_words(header))or re.match(r"(?i)no\. ",header))

def find_lists(table,columns):
	named={c:fate for c in columns if(fate:=named_fate(table.headers[c]))is not None}
	fates={c:Fate.SUSPENDED if fate in UNFAILED else fate for c,fate in named.items()}
	if not{Fate.FAILED,Fate.SUSPENDED}<={*fates.values()}:return[]
	if not all(holds_ends(table,column)for column in fates):return[]
	rest=[column for column in columns if column not in fates and table.content(column)!="empty"]
	lives=[c for c in rest if table.content(c)=="numbers" and names_a_life(table.headers[c])]
	if lives:return _tallies(table,lives,fates)
	if Fate.PASSED in named.values()or _may_be_one_unit(table,fates):return[]
	rest=[c for c in rest if table.headers[c]or not counts_rows(table.body[c],2)]
	return _lists(table,rest,fates)

def _may_be_one_unit(table,fates):
	first={fate:column for column,fate in reversed(fates.items())}
	whole,broken=(loose_numbers(table,first[f])for f in(Fate.SUSPENDED,Fate.FAILED))
	in_order=(whole<broken).any()and not(whole>broken).any()
	return bool(in_order)and not _TAKEN_OFF.search(table.headers[first[Fate.SUSPENDED]])

def _tallies(table,lives,fates):
	headers=[table.headers[column]for column in fates]
	rest=[column for column,fate in fates.items()if fate is Fate.SUSPENDED]
	if len(lives)>1 or len(fates)>2 or any(map(names_a_life,headers)):return[]
	if not all(_TAKEN_OFF.search(table.headers[column])for column in rest):return[]
	return[ColumnSet(lives[0],count=c,fate=fate,tally=True)for c,fate in fates.items()]

def _lists(table,rest,fates):
	lists=[column for column in fates if not _is_tally(table,column)]
	if len({fates[column]for column in lists})<2:return[]
	sets=[]
	for column in lists:
		if holds_codes(table,column):return[]
		own=[c for c in fates if c not in lists and fates[c]is fates[column]]
		beside=[c for c in rest if c==column+1 and _is_tally(table,c)]
		sets.append(ColumnSet(column,count=next(iter(own+beside),None),fate=fates[column],padded=True))
	others=[c for c in rest if all(c not in each.uses for each in sets)]
	ragged=any(is_blank(cell)or is_open_end(cell)for c in lists for cell in table.body[c])
	unknown=any(table.content(c)=="numbers" and table.role(c)!="label" for c in others)
	if unknown or(not ragged and(others or len(table.body[lists[0]])<2)):return[]
	return sets

def find_inspections(table,columns,chosen):
	names={c:re.sub(r"(?i)\bcum\w*","",table.headers[c])for c in columns}
	tallies=[c for c in columns if named_fate(names[c])is Fate.FAILED]
	numeric=[c for c in columns if tallies and table.content(c)in("numbers","flags")]
	ages=[c for c in numeric if names_a_life(table.headers[c])or table.role(c)=="value"]
	tallies=[c for c in tallies if c in numeric and c not in ages]
	if len(ages)!=1 or len(tallies)!=1:return[]
	if names[tallies[0]]!=table.headers[tallies[0]]and not chosen:raise table.header_error(tallies[0],"these are running totals. Give each age its own.")
	rows=~np.isnan(loose_numbers(table,ages[0]))
	failed=np.nan_to_num(loose_numbers(table,tallies[0])[rows])
	for column in table.find([c for c in numeric if c not in ages+tallies],"- count count? label","numbers"):
		words,total=header_words(table.headers[column]),loose_numbers(table,column)[rows]
		chained=len(total)>2 and failed[:-1].any()and(np.diff(total)==-failed[:-1]).all()
		on_test=chained or re.search(r"on test|at risk|entering",words)
		if on_test or re.search(r"(inspected|examined|checked)$",words)and words[:4]!="last":
			use="on_test" if on_test else "inspected"
			rest=ColumnSet(ages[0],count=column,fate=Fate.SUSPENDED,tally=True,total=use)
			fate=Fate.FAILED_WITHIN if on_test else Fate.FAILED_BEFORE
			return[ColumnSet(ages[0],count=tallies[0],fate=fate,tally=True),rest]
		counted=table.role(column)in("count","count?")or not(chosen or table.role(column))
		if counted and(failed>1).any()and((total>=failed)&(total%1==0)).all():
			fix='"Inspected" if each unit was seen once, or "On test" if so many began the period'
			raise table.unclear(column,f"Head it {fix}.")
	return[]

def lists_side_by_side(columns,top,left,origin):
	first=columns[left]
	if not isinstance(first[top],str)or named_fate(first[top])is None:return None
	names=[row for row,cell in enumerate(first)if isinstance(cell,str)and cell[:1].isalpha()]
	if len(names)!=2:return None
	rows=[[cells[row]for cells in columns[left:]]for row in names]
	if all(is_blank(cell)for cells in columns[left+1:]for cell in cells):
		lists=[first[top:names[1]],first[names[1]:]]
		moved=replace(origin,place=lambda row,at:origin.place(names[at]+row,left))
	elif len(rows[0])>3 and sum(not is_blank(c)for cells in columns for c in cells)==sum(not is_blank(cell)for row in rows for cell in row):
		lists=[*rows]
		moved=replace(origin,place=lambda row,at:origin.place(names[at],left+row))
	else:return None
	paired=as_columns([*zip_longest(*lists)])
	body={at:cells[1:]for at,cells in enumerate(paired)}
	table=HeadedTable(body,[cell_text(cells[0])for cells in paired],1,moved)
	return(paired,moved)if find_lists(table,[0,1])else None

# === intake/samples/zeros.py
BLANKS_AS_ZEROS=("Some versions of Excel pass an empty cell as 0. Select only the filled cells, or write " 'IF(range="","",range) in place of the range.')

def _all_zero(cells):return all(type(cell)in(int,float)and cell==0 for cell in cells)

def _zero_tail_error(origin,row,column):return origin.error(row,column,f"the range holds only zeros from here to its end. {BLANKS_AS_ZEROS} If the zeros are " "results, use that IF with one empty cell after them.",)

def _tail_start(lines):
	start=len(lines)
	while start and _all_zero(lines[start-1]):start-=1
	return start

def closing_zeros(cells,origin,can_note=True):
	if not(isinstance(cells,list)and cells and isinstance(cells[-1],list)and cells[-1]):return[]
	if not _all_zero(cells[-1][-1:])or not all(isinstance(row,list)for row in cells):return[]
	across=len(cells)==1
	lines=[[cell]for cell in cells[0]]if across else cells
	start=_tail_start(lines)
	if start==len(lines)or any(None in line for line in lines):return[]
	place=(0,start)if across else(start,0)
	if can_note and start==len(lines)-1:return[noted("closing_zero",place=origin.place(*place))]
	raise _zero_tail_error(origin,*place)

def refuse_zero_tail(cells,top,column,origin):
	if _all_zero(cells[-1:]):raise _zero_tail_error(origin,top+_tail_start([[cell]for cell in cells]),column)

# === intake/samples/statuses.py
_NO_MODE={**dict.fromkeys(["none","nil","no","nothing"],Fate.SUSPENDED),**dict.fromkeys(["-","--","\u2013","*",".","n/a","na","nan","null"],Fate.BLANK),"not applicable":Fate.BLANK,}
_REMARK_CONTENTS=("empty","text","mentions")
_TICKS={"x","*","+","\u2713","\u2714"}

@dataclass(frozen=True)
class Statuses:
	column:int
	fates:NDArray[np.uint8]
	meanings:dict[str,Fate]
	trust:Trust=Trust.STATED
	def spelled(self,unfailed):
		filled={text:fate for text,fate in self.meanings.items()if fate is not Fate.BLANK}
		return tuple(text for text,fate in filled.items()if(fate in UNFAILED)==unfailed)

def _coded(table,column,fates,trust):
	cells=table.body[column]
	meant={cell:fates[status_key(cell)]for cell in table.distinct(column)}
	if all(isinstance(cell,str)and len(cell)==1 for cell in meant):coded="".join(cells).translate(str.maketrans(meant)).encode()
	else:
		try:coded=bytes(map(meant.__getitem__,cells))
		except TypeError:coded=bytes(meant[cell_text(cell)]for cell in cells)
	meanings={cell_text(cell):fate for cell,fate in meant.items()}
	return Statuses(column,np.frombuffer(coded,np.uint8),meanings,trust)

def chosen_statuses(table,column,failed,notes):
	entries={status_key(cell):cell for cell in table.distinct(column)}
	wanted={*map(status_key,failed)}
	for cell in filter(is_error_cell,entries.values()):_refuse_entry(table,column,cell,"is an error. Mend its formula.")
	rest=entries.keys()-wanted-{""}
	sound={*wanted,*rest}<={"0","1"}or all(status_fate(key)in UNFAILED for key in rest)
	for missing in()if sound else sorted(wanted-entries.keys()):
		held=", ".join(quoted_cell(cell)for key,cell in list(entries.items())[:9]if key)
		cause=f"no status is {quoted_cell(missing)}. Give {failed_option(table)} some of {held}."
		raise table.header_error(column,cause)
	fates={key:Fate.FAILED if key in wanted else Fate.SUSPENDED for key in entries}
	statuses=_coded(table,column,{**fates,"":Fate.BLANK},Trust.STATED)
	notes.append(_key_note("chosen_statuses",table,statuses))
	return statuses

def read_statuses(table,used,notes):
	column=used.status
	assert column is not None
	entries={status_key(cell):cell for cell in table.distinct(column)}
	fates={key:status_fate(cell)if key else Fate.BLANK for key,cell in entries.items()}
	plain:dict[str,Fate]
	plain={key:f for key,f in fates.items()if f is Fate.FAILED or f is Fate.SUSPENDED}
	if len(plain)==len(fates)and not table.headers[column]:return _coded(table,column,plain,Trust.STATED)
	if table.role(column)!="mode":fates|={key:SHORT_STATUSES[key]for key in fates.keys()&SHORT_STATUSES}
	keyed,trust=dict(used.codes or{}),Trust.USUAL if used.codes else Trust.STATED
	if not used.codes and(table.headers[column]or None in fates.values()):
		key=_column_key(table,column,entries.keys())
		keyed,trust=dict(key.fates),key.trust
		kinds={keyed[code]in UNFAILED for code in key.defined&keyed.keys()}
		fates|={c:None for c in key.defined&fates.keys()if(fates[c]in UNFAILED)in kinds}
		if key.named:
			answers=_answers(table.headers[column],entries.keys()-key.defined)
			keyed|={word:keyed[flag]for word,flag in answers.items()if flag in keyed}
	keyed={code:fate for code,fate in keyed.items()if code in entries}
	fates|=keyed
	modes=_mode_fates(fates)if table.role(column)=="mode" else{}
	known={key:fate for key,fate in(fates|modes).items()if fate is not None}
	_refuse_unknown(table,column,entries,known)
	flags=entries.keys()-{""}<={"0","1",*_answers(table.headers[column],entries.keys())}
	statuses=_coded(table,column,known,trust if flags and keyed else Trust.STATED)
	if modes or(table.role(column)=="mode" and len(statuses.spelled(False))>1):notes.append(_key_note("failure_modes",table,statuses,option=failed_option(table)))
	elif keyed and statuses.trust is not Trust.DOUBTFUL:
		bare=table.role(column)=="status" and keyed.keys()<={"0","1"}
		obvious=bare and trust is Trust.STATED and table.headers[column].isalpha()
		if not(obvious and keyed.get("0")is not Fate.FAILED and keyed.get("1")not in UNFAILED):notes.append(_key_note("coded_statuses",table,statuses))
	elif not keyed and Fate.REMOVED in known.values():notes.append(_key_note("coded_statuses",table,statuses))
	return statuses

def _column_key(table,column,codes):
	key=header_key(table.headers[column],codes)
	if key.trust is Trust.STATED or not codes&{"0","1"}:return key
	beside=(c for at,cells in table.body.items()if at!=column for c in cells[:9])
	keys=[cell for cell in beside if isinstance(cell,str)and "=" in cell]
	keys+=[table.headers[at]for at in table.body if table.content(at)in _REMARK_CONTENTS]
	return legend_key([*table.remarks,*keys],codes)or key

def _answers(header,entries):
	if entries-{""}<={"t","f"}and("t" in entries or "t/f" in header.lower()):return{"t":"1","f":"0"}
	if len(entries)==2 and "" in entries and entries&_TICKS:return{entry:"1" if entry else "0" for entry in entries}
	return YES_OR_NO

def _key_note(code,table,statuses,**more):
	header=table.headers[statuses.column]
	failed,unfailed=statuses.spelled(False),statuses.spelled(True)
	below=tuple(text for text in failed if statuses.meanings[text]is Fate.FAILED_BEFORE)
	if below and code=="coded_statuses":return noted("left_censored",header=header,below=below)
	return noted(code,header=header,failed=failed,unfailed=unfailed,**more)

def _mode_fates(fates):
	modes={key:_NO_MODE.get(key,Fate.FAILED) for key,fate in fates.items() if fate is None and key!="0" and not is_error_cell(key.upper()) if not SUSPENSION_HINT.search(key)and phrase_fate(key)[0]not in UNFAILED}
	for key,fate in fates.items():
		if fate is Fate.REMOVED and not key.startswith(("remov","withdr")):modes[key]=Fate.FAILED if key.startswith("time")else None
	for letter in fates.keys()&{"c","s","p"}if any(len(m)<3 for m in modes)else():modes[letter]=Fate.FAILED if letter=="c" and modes.keys()&{"a","b"}else None
	return modes

def _refuse_entry(table,column,cell,cause):
	rows=np.array([status_key(other)==status_key(cell)for other in table.body[column]])
	table.refuse(rows,column,"{} "+cause)

def _status_fix(table,entries,known):
	fix="Write F for a failure or a measurement, and S for a suspension"
	kinds={fate for fate in known.values()if fate is not Fate.BLANK}
	wanted=[k for k in entries if k not in known]if kinds=={Fate.SUSPENDED}else[]
	if kinds=={Fate.FAILED}and failed_option(table):wanted=[key for key in known if known[key]is Fate.FAILED]
	failed=tuple(cell_text(entries[key])for key in wanted)
	if not 0<len(failed)<9 or any("," in text or is_error_cell(text)for text in failed):
		option=failed_option(table)
		listing=f", or list the statuses that mean a failure with {option}" if option else ""
		return f"{fix}{listing}."
	named=" and ".join(map(quoted_cell,failed))
	use=advice_for(table,Choices(failed=failed))
	return f"{fix}. Or if the failures are just the rows with {named}, use {use}."

def _refuse_unknown(table,column,entries,known):
	unclear=[cell for key,cell in entries.items() if key not in known or(known[key]is Fate.REMOVED and Fate.FAILED not in known.values())]
	if unclear:
		cause=f"is not a status that has one meaning. {_status_fix(table, entries, known)}"
		_refuse_entry(table,column,unclear[0],cause)
	words={fate for key,fate in known.items()if key!="0"}
	if not table.origin.letters and known.get("0")is Fate.SUSPENDED and words=={Fate.SUSPENDED}:_refuse_entry(table,column,0,f"may be an empty status. {BLANKS_AS_ZEROS}")

def weigh_codes(table,statuses,values,failed,counts):
	marks,others=statuses.spelled(False),statuses.spelled(True)
	signs=upside_down_signs(values,failed,counts)
	if signs>=(3 if statuses.trust is Trust.USUAL else 1):
		turned,kept=(advice_for(table,Choices(failed=codes))for codes in(others,marks))
		raise table.header_error(statuses.column,f"{marks[0]} would usually mark a failure here, but then the failures are tied at " f"the end of the test and the suspensions are scattered before it. If {others[0]} " f"marks a failure, use {turned}. If not, use {kept}.",)
	if statuses.trust is Trust.USUAL and not signs:return None
	note=_key_note("ambiguous_status",table,statuses,option=failed_option(table))
	binding=statuses.trust is Trust.DOUBTFUL and bool((values[~failed]<values.max()).any())
	place,use=table.header_place(statuses.column),advice_for(table,Choices(failed=others))
	doubt=Doubt("statuses",place," or ".join(others),statuses_turned,use,binding)
	return warned(note.code,**note.figures),doubt

def weigh_lowest(table,used,statuses,values):
	words=" ".join([table.headers[statuses.column],*statuses.meanings]).lower()
	if "cens" not in words or "right" in words or names_a_life(table.headers[used.value]):return[]
	censored,exact=(values[statuses.fates==fate]for fate in(Fate.SUSPENDED,Fate.FAILED))
	if not(len(censored)and len(exact)and censored.max()<=exact.min()):return[]
	return[warned("censored_lowest",value=censored.max())]

def weigh_passes(table,used,statuses,values,counts):
	passed=(statuses.fates==Fate.PASSED)&~np.isnan(values)
	if not passed.any():return[]
	failures=values[statuses.fates==Fate.FAILED]
	above=not(failures>values[passed].min()).any()
	levels,units=len(np.unique(values[passed])),counts[passed].sum()
	life=names_a_life(table.headers[used.value])
	words=tuple(text for text,fate in statuses.meanings.items()if fate is Fate.PASSED)
	every=advice_for(table,Choices(failed=(*statuses.spelled(False),*words)))
	if(above and levels==1<units)or(life and(levels<units or not above)):return[noted("passes_as_suspensions",words=words,fix=every)]
	if life or(above and 2*levels<=units):return[warned("passes_as_suspensions",words=words,fix=every)]
	table.refuse(passed,statuses.column,"{} may be a verdict on a measurement, or mark a unit that did not fail. If every value " f"was measured, leave this column out or use {every}. If not, write S for each suspension.",)
	return[]

# === intake/samples/rows.py
_NOT_A_COUNT="{} is not a count. Enter a whole number from 1 up."
_ORPHAN="{} has no value beside it. Enter the value, or clear the row."
_ENDS_IN_FAILURE=np.array([fate not in UNFAILED for fate in Fate])

@dataclass
class SampleRows:
	low:Floats
	high:Floats
	failed:Flags
	counts:Floats
	empty:Flags
	pass_fail:bool
	notes:list[Finding]=field(default_factory=list)
	doubts:list[Doubt]=field(default_factory=list)
	statuses:Statuses|None=None

def read_rows(table,used,failed):
	results=read_values(table,used)
	low,high=results.low,results.high
	ended=high!=np.inf
	rows=SampleRows(low,high,ended,np.ones(len(low)),np.isnan(low),results.pass_fail)
	for at in results.percents[:1]:
		place,cell=(table.origin.place(table.top+at,used.value),f"{100 * (high if ended[at] else low)[at]:.6g}%",)
		rows.doubts.append(Doubt("percent",place,cell,partial(in_percent,results.percents)))
	starts=None if used.after is None else _read_starts(table,used,rows)
	if used.count is not None:_read_counts(table,used,used.count,rows)
	if used.fate is not Fate.FAILED:_apply_fate(table,used,rows)
	statuses=None
	if used.status is not None:
		if failed and used.mode is None:statuses=chosen_statuses(table,used.status,failed,rows.notes)
		else:statuses=read_statuses(table,used,rows.notes)
		rows.statuses=statuses
		_apply_statuses(table,used,statuses,rows,bool(failed)and used.mode is None)
	if starts is not None:_apply_starts(table,used,starts,statuses,rows)
	elif statuses is not None and Fate.FAILED_WITHIN in statuses.meanings.values():
		lacking=(statuses.fates==Fate.FAILED_WITHIN)&(rows.low==rows.high)
		table.refuse(lacking,statuses.column,"{} marks an interval. Write it as 500..750.")
	if used.mode is not None:_keep_modes(table,used.mode,failed,rows)
	return rows

def read_values(table,used):
	cells=table.body[used.value]
	if used.after is not None:cells=without_open_ends(cells)
	elif used.padded:cells=_without_padding(cells)
	return read_results(cells,table.top,used.value,table.origin)

def with_outcomes(table,used,notes):
	cells,header=table.body[used.value],table.headers[used.value]
	if used.status is not None or(type(cells[0])is float and cells[0]not in(0,1)):return table
	answers={key:YES_OR_NO.get(key,key)for key in table.keys(used.value,99)}
	if not(answers and{*answers.values()}<={"0","1"}):return table
	key=header_key(header,{"0","1"})
	if key.named and key.trust is Trust.STATED and not names_a_life(header):
		notes.append(noted("answers_as_outcomes",header=header,passed=key.fates["1"]in UNFAILED))
		words={k:"Pass" if key.fates[answers[k]]in UNFAILED else "Fail" for k in answers}
		body=table.body|{used.value:[words.get(status_key(cell))for cell in cells]}
		return HeadedTable(body,table.headers,table.top,table.origin)
	measured=answers.keys()<={"0","1"}and header.endswith(")")and names_a_quantity(header)
	if measured or(len(answers)<2 and len(cells)<5 and looks_numeric(cells[0])):return table
	raise table.header_error(used.value,'the values may be passes and fails. Write Pass and Fail, or head them "Passed" or ' '"Failed". If they are measurements, give their unit in the header, as "Gap (mm)".',)

def split_inspections(table,totals,failed,rest):
	assert totals.count is not None
	left,(rows,)=rest.counts-failed.counts,np.nonzero(~np.isnan(rest.low))
	table.refuse(left<0,totals.count,"these are fewer than the failures. Correct the row.")
	if totals.total=="on_test":
		failed.low[rows[1:]]=rest.low[rows[:-1]]
		cause="{} is no later than the readout above. Sort the rows."
		table.refuse(failed.low>=rest.low,totals.value,cause)
		left[rows[:-1]]-=rest.counts[rows[1:]]
		cause="{} less its failures is fewer than the next readout has on test. Correct one."
		table.refuse(left<0,totals.count,cause)
	rest.counts,rest.empty=left,np.isnan(rest.low)|(left==0)

def _without_padding(cells):
	end=len(cells)
	while end and(is_blank(cells[end-1])or is_open_end(cells[end-1])):end-=1
	return[*cells[:end],*[None]*(len(cells)-end)]

def _zero_hint(table):return "" if table.origin.letters else f" {BLANKS_AS_ZEROS}"

def _read_starts(table,used,rows):
	assert used.after is not None
	cells=without_open_ends(table.body[used.after])
	starts=read_number_column(cells,table.top,used.after,table.origin)
	twice=(rows.low<rows.high)&rows.failed&~np.isnan(starts)
	table.refuse(twice,used.after,"{} stands beside a value that is an interval. Keep one.")
	unended=rows.empty&~np.isnan(starts)
	rows.low,rows.high=np.where(unended,starts,rows.low),np.where(unended,np.inf,rows.high)
	rows.failed&=~unended
	rows.empty&=~unended
	return starts

def _read_counts(table,used,column,rows):
	cells=_without_padding(table.body[column])if used.padded else table.body[column]
	counts=read_number_column(cells,table.top,column,table.origin)
	unstated=np.isnan(counts)
	table.refuse(rows.empty&~unstated,column,_ORPHAN)
	if used.tally:counts[unstated]=0
	elif np.count_nonzero(unstated):
		counts[unstated]=1
		if(unstated&~rows.empty).any():rows.notes.append(noted("empty_counts"))
	none=counts==0
	if np.count_nonzero(none):
		if not(table.origin.letters or used.tally or used.after is not None):table.refuse(none,column,_NOT_A_COUNT+_zero_hint(table))
		if not used.tally:rows.notes.append(noted("zero_counts"))
		rows.empty=rows.empty|none
	wrong=(counts<0)|(counts%1>0)
	table.refuse(wrong,column,_NOT_A_COUNT)
	total=np.where(rows.empty,0,np.minimum(counts,2e15)).cumsum()
	table.refuse(total>1e15,column,"{} takes the sample past 1e15 units. Check the counts.")
	rows.counts=counts

def _apply_fate(table,used,rows):
	bounded=(rows.low<rows.high)&rows.failed
	table.refuse(bounded,used.value,"{} is a failure in another list. Move it.")
	if used.fate is Fate.SUSPENDED:rows.failed[:]=False
	else:rows.low=np.where(rows.failed,-np.inf,rows.low)

def _apply_statuses(table,used,statuses,rows,chosen):
	column,meanings=statuses.column,{*statuses.meanings.values()}
	stated,blank=_ENDS_IN_FAILURE.take(statuses.fates),statuses.fates==int(Fate.BLANK)
	unsaid=blank
	if np.count_nonzero(rows.empty):
		table.refuse(np.isnan(rows.low)&~blank,column,_ORPHAN)
		unsaid=blank&~rows.empty
	if rows.high is not rows.low:
		if rows.pass_fail:table.refuse(~blank,column,"{} stands beside a pass or a fail. Leave the status out.")
		marked=rows.low<rows.high
		clash=marked&~blank&(stated!=rows.failed)
		table.refuse(clash&stated,column,"{} marks a failure, but the value does not. Mend one.")
		table.refuse(clash,column,"{} marks a suspension, but the value does not. Mend one.")
		stated,unsaid=np.where(marked,rows.failed,stated),unsaid&~marked
	if np.count_nonzero(unsaid):
		if chosen:stated&=~unsaid
		elif not meanings<={*UNFAILED,Fate.BLANK}:
			cause="the status is empty, beside marked failures. Write F or S"
			use=advice_for(table,Choices(failed=statuses.spelled(False)))
			table.refuse(unsaid,column,f"{cause}, or if such rows are suspensions, use {use}.")
		rows.notes.append(noted("empty_statuses",failed=not chosen))
	rows.failed=stated
	if Fate.PASSED in meanings:rows.notes+=weigh_passes(table,used,statuses,rows.low,rows.counts)
	if not chosen:rows.notes+=weigh_lowest(table,used,statuses,rows.low)
	if statuses.trust is not Trust.STATED and not rows.empty.all():
		kept=~rows.empty
		if weighed:=weigh_codes(table,statuses,rows.low[kept],stated[kept],rows.counts[kept]):
			rows.notes.append(weighed[0])
			rows.doubts+=weighed[1:]if rows.high is rows.low else()
	if Fate.FAILED_BEFORE in meanings:rows.low=np.where(statuses.fates==Fate.FAILED_BEFORE,-np.inf,rows.low)

def _apply_starts(table,used,starts,statuses,rows):
	assert used.after is not None
	reversed_=starts>rows.high
	hint=_zero_hint(table)if(reversed_&(rows.high==0)).any()else ""
	table.refuse(reversed_,used.after,"{} starts an interval after its end. Correct one."+hint)
	if used.open_ends and statuses is not None:table.refuse(~rows.failed&(starts<rows.high)&(rows.high<np.inf),statuses.column,"{} marks a suspension, but the row has a start and a later end. If the start is an " "age at entry, no method here allows for that. If the unit failed between the two, " "leave the status column out. If it did not fail, leave out its end.",)
	lacking=rows.failed&~rows.empty&np.isnan(starts)&(rows.low==rows.high)
	marked=np.array([*map(is_open_end,table.body[used.after])])
	before=lacking&(marked|used.open_ends|bool((rows.high==np.inf).any()))
	if(unsaid:=lacking&~before).any():
		first=min(starts[starts>0],default=np.inf)
		at_first=bool((rows.high[unsaid]==first).all())
		rows.notes.append(noted("empty_inspections",at_first=at_first))
		before|=unsaid&at_first
	known=rows.failed&~np.isnan(starts)&(rows.low>-np.inf)
	rows.low=np.where(before,-np.inf,np.where(known,starts,rows.low))

def _keep_modes(table,column,failed,rows):
	modes=chosen_statuses(table,column,failed,rows.notes)
	cause="the failure has no mode. Enter one."
	table.refuse(rows.failed&~rows.empty&(modes.fates==Fate.BLANK),column,cause)
	rows.failed&=modes.fates==Fate.FAILED
	rows.empty=rows.empty|(~rows.failed&(rows.low==-np.inf))

# === intake/samples/doubts.py
_NO_UNIT_MISSED=re.compile(r"(?i)\W*((not (yet )?|un)(tested|run|used)|spare|pending|n/a|.*=.*)?")
_LEADING_NUMBER=re.compile(r"\W*(?!(?:19|20)\d\d\b)(\d[\d.,]*)\b")

def header_doubts(table,value,read):
	header=table.headers[value]
	if not header or any(table.role(c)for c in table.body if c!=value):return
	named,start=names_a_quantity(header),_LEADING_NUMBER.match(header)
	numbers=number_readings(start[1]).values()if start and not named else()
	like_a_value=any((abs(read.low/number-1)<0.9).any()for number in numbers if number)
	told=tells_of_failure(header)and(not named or re.search(r"\d| (on|during) ",header))
	if like_a_value or told:yield Doubt("header",table.header_place(value),table.name(value),partial(with_misses,1))

def remark_doubts(table,others,read):
	empty=np.isnan(read.low).reshape(-1,len(table.body[others[0]])).all(axis=0)
	remarks={}
	for column in others if empty.any()else():
		cells=table.body[column]
		blanks=[is_blank(cells[row])for row in np.flatnonzero(~empty)[:200]]
		headed=re.match(r"(?i)comment|note|remark",table.headers[column])
		for row in np.flatnonzero(empty).tolist():
			text=cells[row]if isinstance(cells[row],str)else ""
			remark=headed or 2*sum(blanks)>len(blanks)or tells_of_failure(text)
			if remark and not _NO_UNIT_MISSED.fullmatch(text):remarks.setdefault(row,column)
	for row,column in sorted(remarks.items())[:1]:
		place,cell=table.origin.place(table.top+row,column),table.body[column][row]
		yield Doubt("no_value",place,quoted_cell(cell),partial(with_misses,len(remarks)))

def _fails(table,column):
	texts=[*map(cell_text,table.distinct(column)[:9999])]
	if named_fate(table.headers[column])is Fate.PASSED and table.content(column)=="flags":return{text for text in texts if text.lower()in("0","no","n","false")}
	words={text:outcome_of(re.split(r"[:;,(]| - ",text)[0])for text in texts if text}
	judged=True in words.values()and holds_outcomes(table.body[column])
	letters=judged and len(words)<3
	fails={text for text in words if words[text]is False and(len(text)>1 or letters)}
	return fails|{text for text in words if judged and tells_of_failure(text)}

def verdict_doubts(table,columns,read):
	for column in(c for c in columns if table.content(c)!="numbers"):
		cells,fails=table.body[column],_fails(table,column)
		marked=[cell_text(cell)in fails for cell in cells]if fails else[False]
		rows=np.resize(marked,len(read.low))&~read.empty
		if rows.any()and(rows!=(read.failed&~read.empty)).any():
			row=int(rows.argmax())%len(cells)
			place,reread=table.origin.place(table.top+row,column),np.flatnonzero(rows)
			yield Doubt("fail",place,quoted_cell(cells[row]),partial(rows_missed,reread))

# === intake/samples/groups.py
def column_labels(table,column):
	texts=[*map(cell_text,table.body[column])]
	names=[]
	by_form,by_text={"":-1},{}
	for text in dict.fromkeys(texts):
		by_text[text]=by_form.setdefault(normalize("NFKC",text).casefold().rstrip("."),len(names))
		names+=[text]if by_text[text]==len(names)else[]
	codes=np.array([*map(by_text.__getitem__,texts)])
	flag=advice_for(table,Choices(by=column))if table.origin.letters else ""
	return Labels(codes,names,table.name(column),flag)

def group_labels(table,columns,rows):return tuple(column_labels(table,column).take(rows) for column in columns if 1<len(table.distinct(column))<=2*MOST_GROUPS and table.role(column)not in("status","mode") and table.content(column)not in("statuses","verdicts"))

# === intake/samples/roles.py
_NUMBERED=r"( ?(no|nr|number|id|code|#))?"
_STRUCTURE_HEADERS={"serial":rf"serial{_NUMBERED}|s ?n","lot":rf"(lot|batch|heat){_NUMBERED}","subgroup":rf"sub ?group{_NUMBERED}","identifier":rf"(unit|part|sample|specimen){_NUMBERED}|id","stress":r"stress|temp(erature)?( (deg ?)?[cfk])?|voltage|load|months?|age",}
_NO_ENTRY=re.compile(r"(?i)[-\u2013?*.]*|n/a|nan|null")
_ANY_FAILURE=re.compile(r"(?i)f\.?|(has ?)?fail\w*|broken?|break|dead|died|deaths?|events?|observed|exact|uncensored" r"|none|unknown")
NOT_CELSIUS=re.compile(r"(?i)(?<![a-z])((deg(rees)?\W?)?[fk]|fahrenheit|kelvins?)(?![a-z])")
UNNAMED_MODE="Not named"

def _headed_as(table,role,columns):
	words={column:header_words(table.headers[column])for column in columns}
	found=[c for c in columns if re.fullmatch(_STRUCTURE_HEADERS[role],words[c])]
	found=[c for c in found if words[c]not in("heat","sn")or not any(loose_numbers(table,c)%1>0)]
	found=[c for c in found if not all(map(_NO_ENTRY.fullmatch,table.keys(c,most=9)))]
	return[c for c in found if words[c]==role]or found

def find_stress(table,choices):
	found=_headed_as(table,"stress",[c for c in table.body if c not in choices.columns])
	if not found:
		flag=", or name it with --stress" if table.origin.letters else ""
		raise InputError(f'No column holds the stress or the age. Head it "Stress"{flag}, and give each row its ' "own.")
	varied=[c for c in found if len(table.keys(c,most=9))>1]
	numbers=[c for c in table.find(list(table.body),"value life -","numbers")if c not in found]
	if not(numbers or choices.values):varied=[c for c in varied if 2*len(table.keys(c))<=len(table.body[c])]
	found=varied or found
	if len(found)>1:raise several_columns(table,found,"stress",Choices(stress=found[0]))
	return found[0]

def with_roles(table,choices,others):
	for role in "serial","lot","subgroup":
		if role not in choices.roles and(found:=_headed_as(table,role,others)):
			named={role:max(found,key=lambda c:len(table.keys(c,9))>1)}
			choices=replace(choices,**named)
	return choices

def _entries(table,column,rows):
	labels=column_labels(table,column).take(rows)
	lacking=[bool(_NO_ENTRY.fullmatch(name))or is_error_cell(name)for name in labels.names]
	return labels,np.array([*lacking,True])[labels.codes]

def _renumbered(labels):
	used=np.unique(labels.codes[labels.codes>=0])
	codes=np.where(labels.codes<0,-1,np.searchsorted(used,labels.codes))
	return replace(labels,codes=codes,names=[labels.names[code]for code in used.tolist()])

def read_roles(table,roles,others,rows):
	read={}
	for role,column in roles.items():
		if role=="stress":
			read[role]=table.numbers(column)[rows]
			lacking=np.isnan(read[role])
		else:
			labels,lacking=_entries(table,column,rows)
			read[role]=_renumbered(labels)
		if lacking.any():
			cause=(f"the row has no {role}. Enter one in every row, or remove a row that is no result.")
			raise table.origin.error(table.top+int(rows[lacking].min()),column,cause)
	for column in()if "serial" in roles else _headed_as(table,"identifier",others):
		labels,lacking=_entries(table,column,rows)
		if not lacking.any()and 2<len((labels:=_renumbered(labels)).names)<len(rows):return read|{"identifier":labels}
	return read

def read_modes(table,used,others,by,read,rows,):
	if read.pass_fail or used.codes or(used.status is None and not others):return None
	apart=table.find([c for c in(by,*others)if c is not None and c!=used.status],"mode")
	marks=()if read.statuses is None else read.statuses.spelled(False)
	for column in used.mode,*apart,used.status:
		least=1 if column==by else 2
		if column is None or(column==used.status and len(marks)<least):continue
		labels,lacking=_entries(table,column,rows)
		named=[_names_a_mode(name,table.role(column)=="mode")for name in labels.names]
		failed,known=read.failed[rows],np.array([*named,False])[labels.codes]&~lacking
		modes=np.unique(labels.codes[known&failed])
		unclear=np.isin(labels.codes[~failed],modes).any()or(used.status is None and not known[failed].all())
		if len(modes)>=least and not(column in apart and unclear):
			codes=np.where(failed,np.where(known,labels.codes,len(named)),-1)
			names=[*labels.names,UNNAMED_MODE]
			return column,_renumbered(replace(labels,codes=codes,names=names))
	return None

def _names_a_mode(entry,among_modes):
	if _ANY_FAILURE.fullmatch(entry)or entry==UNNAMED_MODE:return False
	answer=outcome_of(entry)is not None or entry.lower()in(*YES_OR_NO,"true","false")
	return among_modes or(status_fate(entry)in(None,Fate.FAILED)and not answer)

def refuse_histories(table,used,read,rows,roles,within,):
	unit=roles.get("serial")or roles.get("identifier")
	if unit is None or used.status is None or len(unit.names)==len(rows):return
	failed=read.failed[rows]
	stated=~failed&(read.high[rows]<np.inf)
	if not(stated.any()or names_a_life(table.headers[used.value])):return
	keys=unit.codes
	for column in(column for column in within if column is not None):
		groups=column_labels(table,column)
		keys=np.unique(keys*(len(groups.names)+1)+groups.codes[rows],return_inverse=True)[1]
	_,first,keys=np.unique(keys,return_index=True,return_inverse=True)
	again=np.flatnonzero(first[keys]<np.arange(len(keys)))
	last=len(keys)-1-np.unique(keys[::-1],return_index=True)[1]
	repeated=last[np.bincount(keys)>1]
	logged="serial" in roles or any(kind[last].sum()==kind.sum()and kind[repeated].sum()>=max(2,len(repeated)/2) for kind in(failed,~failed))
	if len(again)and logged:raise table.origin.error(table.top+int(rows[again[0]]),used.value,f"{quoted_cell(unit.names[unit.codes[again[0]]])} comes again under {unit.header}, as " "after a repair or an inspection. Give each unit one row: its first failure, or else " "its latest age as a suspension.",)

# === intake/samples/suspects.py
_COUNT_HINT=re.compile(r"(.* )?(n|reps?|repeats|replicat\w+|weights?|wts?|freq\w*|counts?|qty|quantity|tally|cases" r"|occurrences|observations|n?obs|cnt|multipli\w+|stück\w*|menge|häufigkeit|nombre|cantidad)" r"|f|#" r"|(n|no|nr|num|number|#|count) .+|how many.*")
_SEEMING={"status":"statuses","count":"counts","mode":"modes","label":"labels"}
_QUALIFIERS={"=","<","<=","\u2264",">",">=","\u2265","+","nd","n.d.","bdl","<lod","<loq",}
_DETECTION_HEADER=re.compile(r"(?i)\b(lo[dq]|m?dl|nd|(non.?)?detect(s|ed|ion limit)?)$")
_TRUNCATION_HEADER=re.compile(r"(\w+ )?entry( (time|age))?|t[lr]|((left|right) )?trunc(ation|ated)?( time)?")

def named_like_counts(table,column):return bool(_COUNT_HINT.fullmatch(header_words(table.headers[column])))

def looks_like_counts(table,column,value):
	if table.content(column)!="numbers":return False
	numbers,values=loose_numbers(table,column),loose_numbers(table,value)
	if np.isnan(numbers).all()or np.nanmin(numbers)<0 or np.nanmax(numbers%1)>0:return False
	serial,role=counts_rows(table.body[column]),table.role(column)
	if named_like_counts(table,column):return not(serial and role=="label")
	if role not in("","life")or serial or np.nanmin(numbers)==np.nanmax(numbers):return False
	steps=np.diff(values[~np.isnan(values)])
	rising=len(steps)>0 and np.count_nonzero(steps<=0)<=(len(steps)>5)
	even=len(steps)>1 and 2*np.count_nonzero(np.isclose(steps,np.median(steps)))>len(steps)
	if role or(rising and even):return bool(rising and even)
	alike=rising and values[~np.isnan(values)].min()<3*np.nanmin(numbers)>15
	return bool((rising and not alike)or 2*np.count_nonzero(numbers==1)>len(numbers))

def opposed_columns(table,columns):
	fates={c:phrase_fate(table.headers[c])[0]for c in columns}
	failed=[c for c in columns if fates[c]is Fate.FAILED]
	unfailed=[c for c in columns if fates[c]in UNFAILED]
	return(failed[0],unfailed[0])if failed and unfailed else None

def is_block(table,columns):
	if any(table.content(c)!="numbers" or holds_codes(table,c)for c in columns):return False
	if counts_rows(table.body[columns[0]])or opposed_columns(table,columns):return False
	if any(table.role(c)not in("value","life","")or named_like_counts(table,c)for c in columns):return False
	named=[c for c in columns[:50]if table.headers[c]]
	ends=any(named_as_ends(table,start,end)for start in named for end in named)
	return not(ends or find_lists(table,columns)or find_last_inspection(table,columns)is not None)

def with_suspects(table,choices,others):
	value=choices.values[0]
	for column in(c for c in others if c not in choices.columns):
		if choices.after is None and may_be_ends(table,column,value):choices=replace(choices,after=column)
		elif choices.after is None and may_be_ends(table,value,column):choices,value=replace(choices,values=(column,),after=value),column
		elif choices.count is None and looks_like_counts(table,column,value):choices=replace(choices,count=column)
	return choices

def unused_warnings(table,used,others):
	fuller=with_suspects(table,used.choices,others)
	warnings=[]
	for column in others:
		name=table.name(column)
		if column in fuller.columns:
			code="unused_counts" if column==fuller.count else "unused_interval_ends"
			warnings.append(warned(code,column=name,fix=advice_for(table,fuller)))
		elif used.status is None and _looks_like_statuses(table,column,used.value):
			fix=advice_for(table,replace(used.choices,status=column))
			warnings.append(warned("unused_statuses",column=name,fix=fix,option=failed_option(table)))
	return warnings

def has_gaps(table,column,value):
	pairs=zip(table.body[column],table.body[value],strict=True)
	return any(is_blank(cell)and cell_text(number)[-1:]not in("","+")for cell,number in pairs)

def _looks_like_statuses(table,column,value):
	if table.role(column)=="mode":return has_gaps(table,column,value)or "0" in table.keys(column)
	if table.content(column)=="text" and not table.role(column):
		keys=table.keys(column)
		telling=keys&{"f","fail","failed","failure"}or(Fate.REMOVED in map(status_fate,keys)or(len(keys)<3 and "s" in keys))
		return bool(telling)and len(keys)<5 and(len(keys)>1 or has_gaps(table,column,value))
	return table.content(column)=="flags" and phrase_fate(table.headers[column])[0]is not None

def refuse_truncation(table,columns):
	for column in columns if len(table.body)>1 else():
		if _TRUNCATION_HEADER.fullmatch(header_words(table.headers[column])):
			ages=loose_numbers(table,column)
			numbering=table.role(column)=="label" or counts_rows(table.body[column])
			if(np.isfinite(ages)&(ages!=0)).any()and not numbering:raise table.header_error(column,f"{table.name(column)} looks like truncation, as when units come under watch " "at some age, and no method here allows for that. If it is something else, " "rename it or leave it out.",)

def refuse_qualifiers(table,columns):
	for column in columns if len(table.body)>1 else():
		content=table.content(column)
		keys=table.keys(column)if content in("text","flags")else set()
		flagged=content=="flags" and _DETECTION_HEADER.search(table.headers[column])
		if flagged or(keys-{"="}and keys<=_QUALIFIERS):raise table.header_error(column,f"{table.name(column)} looks as if it marks values that are only bounds. Write " "each of those in its own cell, as <0.5 or >1500, and leave this column out.",)

def looks_like_groups(table,column):
	sizes=Counter(map(cell_text,table.body[column][:1000])).values()
	return 1<len(sizes)<=MOST_GROUPS and min(sizes)>2

def looks_like_identifiers(table,column,rivals):
	sizes={c:float(np.nanmax(loose_numbers(table,c),initial=0))for c in[column,*rivals[:9]]}
	longest=all(sizes[column]>max(9999,10*sizes[c])for c in sizes if c!=column)
	whole=not((loose_numbers(table,column)%1>0).any()or table.role(column))
	cells=table.body[column][:1000]
	return whole and never_repeats(cells)and(longest or counts_rows(cells))

def looks_like_suspensions(table,column,rivals):
	if len(rivals)!=2 or holds_codes(table,column):return False
	own,other=(loose_numbers(table,c)for c in sorted(rivals,key=lambda c:c!=column))
	own,other=own[~np.isnan(own)],other[~np.isnan(other)]
	if len(own)==len(other)or not(len(own)and len(other)):return False
	tied=own.max()>=other.max()and 2*np.count_nonzero(own==own.max())>len(own)>1
	return bool(tied or SUSPENSION_HINT.search(table.headers[column]))

def seeming_roles(table,rivals):
	def seeming(column):
		if column not in rivals:return _SEEMING.get(table.role(column),"not used")
		pairs=(pair for pair in permutations(rivals[:6],2)if column in pair)
		tests={"an interval's end":any(may_be_ends(table,*pair)for pair in pairs),"suspensions":looks_like_suspensions(table,column,rivals),"an identifier":looks_like_identifiers(table,column,rivals),"counts":named_like_counts(table,column),"groups":looks_like_groups(table,column),}
		return next((role for role in tests if tests[role]),"values")
	shown=sorted([*rivals,*(c for c in table.body if c not in rivals)][:6])
	return ", ".join(f"{table.name(column)} ({seeming(column)})" for column in shown)

def refuse_unclear(table,used,others):
	given=replace(used.choices,status=used.status)
	tallies=[c for c in others if re.search(r"(?i)fail(ed|ures)|suspen[ds]|surviv",table.headers[c]) and table.content(c)in("numbers","flags")]
	for column in others:
		header,fix=table.headers[column].lower(),""
		if column in tallies and(tallies[1:]or phrase_fate(header)[0]is not Fate.FAILED):fix="Give each row one value, one status and one count, or leave it out."
		elif column in tallies or(header in("no","no.")and not never_repeats(table.body[column])):
			use=advice_for(table,replace(given,count=column))
			fix=f"If it counts the units of each row, and all units are listed, use {use}. "
			fix+="If not, leave it out."
		elif(used.status is None and "fail" in header and table.content(column)=="text" and has_gaps(table,column,used.value)):
			modes=tuple(sorted(table.keys(column)))
			use=advice_for(table,replace(given,status=column,failed=modes))
			fix=f"If the rows that lack it are suspensions, use {use}. If not, fill it in."
		if fix:raise table.unclear(column,fix)

# === intake/samples/building.py
NO_VALUES="There are no values. Enter at least one result."

@dataclass(frozen=True)
class TableSample:
	sample:Sample
	table:HeadedTable
	layout:list[ColumnSet]
	roles:dict[str,int]

def table_sample(table,layout,others,choices,notes,):
	first,by,unused=layout[0],choices.by,others
	beside=[*others,*choices.roles.values()]
	row_notes=[]
	if beside or by is not None:table=_without_summaries(table,first,row_notes)
	if len(layout)==1 and first.after is None:table=with_outcomes(table,first,row_notes)
	read=_read_all(table,layout,choices.failed)
	row_notes+=read.notes
	height,top,origin=len(table.body[first.value]),table.top,table.origin
	def place(at):return origin.place(top+at%height,layout[at//height].value)
	if beside and len(layout)==1:
		lacking=np.flatnonzero(np.isnan(read.low)).tolist()
		filled=(at for at in lacking for c in beside if not is_blank(table.body[c][at]))
		if(at:=next(filled,None))is not None:row_notes.append(noted("rows_skipped",place=place(at)))
	kept=_rows_with_units(read,place,row_notes)
	rows=kept%height if len(layout)>1 else kept
	columns,roles=_structure(table,layout,others,choices,read,rows)
	others=[column for column in others if column not in roles.values()]
	if "stress" in roles and NOT_CELSIUS.search(table.headers[roles["stress"]]):row_notes.append(noted("stress_not_celsius",column=table.name(roles["stress"])))
	readings=(*notes,*_layout_notes(table,layout,roles,others),*row_notes)
	named=len(layout)>1 or any(note.code=="answers_as_outcomes" for note in row_notes)
	doubts=[*read.doubts,*(()if named else header_doubts(table,first.value,read))]
	if unused:
		doubts+=remark_doubts(table,unused,read)
		doubts+=_column_doubts(table,first,unused,choices)if len(layout)==1 else()
	if first.status is not None and len(choices.failed)>1 and read.failed[kept].all():unused=[*unused,first.status]
	doubts+=verdict_doubts(table,unused,read)
	picked=kept if len(kept)<len(read.low)else slice(None)
	low,failed,counts=read.low[picked],read.failed[picked],read.counts[picked]
	columns.update(readings=readings,source=place,rows=kept,pass_fail=read.pass_fail)
	columns.update(doubts=tuple(doubts))
	if read.high is read.low:sample=Sample.of(low,failed,counts,**columns)
	else:sample=Sample(low,np.where(failed,read.high[picked],np.inf),counts,**columns)
	return TableSample(sample,table,layout,roles)

def _structure(table,layout,others,choices,read,rows,):
	first,roles,fields=layout[0],choices.roles,{}
	if others or roles:
		fields=read_roles(table,roles,others,rows)
		grouping=sorted([*others,*(roles[r]for r in("lot","subgroup")if r in roles)])
		fields["labels"]=group_labels(table,grouping,rows)
	if unit:=fields.get("identifier"):roles["identifier"]=next(c for c in others if table.name(c)==unit.header)
	if len(layout)==1 and fields:
		within=[choices.lot,choices.stress,choices.by,*table.find(others,"condition")]
		refuse_histories(table,first,read,rows,fields,within)
	if len(layout)==1 and(modes:=read_modes(table,first,others,choices.by,read,rows)):roles["mode"],fields["mode"]=modes
	return fields,roles

def _column_doubts(table,used,others,choices):
	fuller=with_suspects(table,used.choices,others)
	def reread(sample,limits):
		sets=[replace(used,value=fuller.values[0],count=fuller.count,after=fuller.after)]
		other=table_sample(table,sets,[],replace(choices,by=None),[]).sample
		return[other.take(np.isin(other.row_numbers,sample.row_numbers))]
	kind,use=("interval_ends" if fuller.after!=used.after else "counts",advice_for(table,fuller),)
	found=[column for column in others if column in fuller.columns][:1]
	return[Doubt(kind,table.header_place(c),table.name(c),reread,use)for c in found]

def _without_summaries(table,used,notes):
	try:results=read_values(table,used)
	except InputError:
		cells=[cell if looks_numeric(cell)else None for cell in table.body[used.value]]
		results=read_values(replace(table,body={used.value:cells}),used)
	values=np.where(np.isfinite(results.high),results.high,results.low)
	aside=summary_rows(values,used.value,table.body,table.top,table.origin)
	notes+=list(aside.values())[:9]
	body={column:without_rows(cells,aside)for column,cells in table.body.items()}
	return replace(table,body=body)if aside else table

def _read_all(table,layout,failed):
	if len(layout)==1:return read_rows(table,layout[0],failed)
	for each in()if table.origin.letters else layout:
		if each.fate is Fate.FAILED and not each.tally:refuse_zero_tail(table.body[each.value],table.top,each.value,table.origin)
	parts=[read_rows(table,each,failed)for each in layout]
	if len({part.pass_fail for part in parts})>1:raise InputError("Some columns hold values, and some passes and fails. Give one kind.")
	if layout[1].total:split_inspections(table,layout[1],*parts)
	low,high,ended,counts,empty=(np.concatenate([getattr(part,name)for part in parts]) for name in("low","high","failed","counts","empty"))
	notes=[note for part in parts for note in part.notes]
	notes=[note for at,note in enumerate(notes)if note not in notes[:at]]
	every_row=partial(in_percent,range(len(low)))
	doubts=[replace(doubt,reread=every_row)for part in parts for doubt in part.doubts][:1]
	if layout[1].total=="inspected" and(at:=layout[1].count)is not None:doubts.append(Doubt("once",table.header_place(at),table.name(at),same_units,"",False))
	return SampleRows(low,high,ended,counts,empty,parts[0].pass_fail,notes,doubts)

def _rows_with_units(read,place,notes):
	kept,zero=~read.empty,read.low==0
	if np.count_nonzero(zero)and not read.pass_fail:
		idle=zero&~read.failed&kept
		if idle.any()and not((read.low<0)&(read.low>-np.inf)).any():
			notes.append(noted("suspended_at_zero",place=place(int(idle.argmax()))))
			kept&=~idle
	(rows,)=kept.nonzero()
	if not len(rows):raise InputError(NO_VALUES)
	return rows

def _layout_notes(table,layout,roles,others):
	first=layout[0]
	roles={role:column for role,column in roles.items()if column not in first.uses}
	guessed=first.count is not None and table.role(first.count)=="count?"
	if others or roles or guessed or len(layout)>1 or first.after is not None:
		uses={column:role for role,column in roles.items()}
		for each in layout:
			uses|=each.uses
			if len({other.fate for other in layout})>1:
				named=each.count if each.tally and each.count is not None else each.value
				uses[named]=each.total or each.fate.name.lower()
		if roles and not others and all(table.headers[c].lower()==uses[c]for c in uses):return[]
		read=tuple((table.name(column),uses[column])for column in sorted(uses))
		notes=[noted("columns_read",read=read,unused=tuple(map(table.name,others)))]
		return notes+unused_warnings(table,first,others)
	header=table.headers[first.value]
	if header and first.status is None:
		outcomes=holds_outcomes(table.body[first.value])
		usual=table.role(first.value)in("value","life","status" if outcomes else "life")
		unfailed=not outcomes and bool(SUSPENSION_HINT.search(header))
		if not usual or re.search(r"(?i)\d\d|suspen|censor",header):
			name=table.name(first.value)
			return[noted("first_cell_is_header",header=name,unfailed=unfailed)]
	return[]

# === intake/samples/layout.py
_LISTS_FIX=('Head two lists of values "Failures" and "Suspensions", or two tallies beside the values ' '"Number failed" and "Number suspended", and leave out other numbers.')
_SURPYVAL_CODES={"0":Fate.FAILED,"1":Fate.SUSPENDED,"-1":Fate.FAILED_BEFORE,"2":Fate.FAILED_WITHIN,}

def layout_by_position(table,choices):
	columns=list(table.body)
	value,status,count,*_=*columns,None,None
	assert value is not None
	if len(columns)==1:return[ColumnSet(value)]
	if isinstance(table.body[value][0],str)or counts_rows(table.body[value][:200],6):
		outcomes=[column for column in columns if only_outcomes(table.body[column])]
		if outcomes==[value]and len(columns)==2:return[ColumnSet(value,count=status)]
		if outcomes==[status]and count is None and _labels(table,value,outcomes[0]):return[ColumnSet(outcomes[0])]
	numeric=status is not None and not choices.failed and _holds_values(table,status)
	if numeric or len(columns)>3 or(count and counts_rows(table.body[count][:200],6)):
		fix=_several_values_fix(table,table.find(columns,"-","numbers")or columns[:1],columns)
		raise table.header_error(value,f"these columns are not value, status and count. {fix}")
	return[ColumnSet(value,status,count)]

def _labels(table,column,outcomes):
	passes=any(map(outcome_of,table.distinct(outcomes)))
	return table.content(column)=="text" or(passes and counts_rows(table.body[column][:200],6))

def _holds_values(table,column):
	first=distinct_cells(table.body[column][:9])
	if all(isinstance(cell,str)and cell.isalpha()or cell in(0,1)for cell in first):return False
	return table.content(column)=="numbers" and not holds_codes(table,column)

def _several_values_fix(table,rivals,free):
	if any(looks_like_suspensions(table,column,rivals)for column in rivals):return _LISTS_FIX
	ends=any(may_be_ends(table,*pair)for pair in permutations(rivals[:2],2))
	if len(rivals)>1 and counts_rows(table.body[rivals[0]],2)and not ends:
		serial=rivals[0]
		fix=_several_values_fix(table,rivals[1:],[c for c in free if c!=serial])
		classes=with_suspects(table,Choices((serial,)),free)
		if classes.count is None or len(rivals)>2:return fix
		counts,use=table.name(classes.count),advice_for(table,classes)
		return f"{fix} But if {counts} counts the units of each row, use {use}."
	groups=[c for c in rivals if looks_like_groups(table,c)and not named_like_counts(table,c)]
	likely=[c for c in rivals if c not in groups and not named_like_counts(table,c)]or rivals
	value=min(likely,key=lambda column:looks_like_identifiers(table,column,likely))
	known=[c for c in rivals if table.role(c)in("value","life")]
	best=with_suspects(table,Choices((known[0]if len(known)==1 else value,)),free)
	codes=[c for c in rivals if c not in best.columns and holds_codes(table,c)]
	use=advice_for(table,replace(best,status=next(iter(table.find(free,"status")),None)))
	if best.after is not None:fix=(f"If each unit failed between {table.name(best.after)} and " f"{table.name(best.values[0])}, use {use}. If they are readings of a meter, subtract.")
	elif opposed_columns(table,rivals):return _LISTS_FIX
	elif best.count is not None:fix=f"If {table.name(best.count)} counts the units of each row, use {use}."
	else:fix=f"Choose one, as with {use}."
	if codes:
		coded=advice_for(table,Choices(status=codes[0]))
		both=" and ".join(filter(None,[coded,failed_option(table)]))
		fix+=f" If {table.name(codes[0])} is a status, also use {both}."
	if groups and best.after is None and groups[0]not in best.values and table.origin.letters:
		count=None if best.count==groups[0]else best.count
		by=advice_for(table,replace(best,count=count,by=groups[0]))
		fix+=f" If {table.name(groups[0])} names groups, use {by}."
	block=tuple(range(rivals[0],rivals[-1]+1))
	whole=len(rivals)>1 and all(c in rivals or c not in table.body for c in block)
	if whole and len(groups)in(0,len(rivals))and is_block(table,rivals)and value==likely[0]:
		stack=advice_for(table,Choices(block))
		fix+=f" If all are values of one sample, use {stack}"
		fix+="." if table.origin.letters or table.origin.sheet_letters else ", or TOCOL."
	return fix

def layout_by_header(table,choices):
	open_to_all=[c for c in table.body if c in choices.values or c not in choices.columns]
	unnamed=[c for c in table.body if c not in choices.columns]
	refuse_truncation(table,unnamed)
	refuse_qualifiers(table,[c for c in unnamed if table.role(c)!="status"])
	if(choices.status,choices.count,choices.after,choices.failed)==(None,None,None,()):
		chosen=bool(choices.values or table.find(open_to_all,"value"))
		sets=find_lists(table,open_to_all)or find_inspections(table,open_to_all,chosen)
		if sets and{*choices.values}<={each.value for each in sets}:return sets
	choices,open_ends=_with_interval_ends(table,choices,open_to_all)
	choices,codes=_with_surpyval_columns(table,choices)
	if(choices.failed and choices.status is None and not table.find(_free(table,choices),"status")):choices=replace(choices,status=_column_holding(table,choices))
	if not choices.values:choices=replace(choices,values=(_find_values(table,_free(table,choices)),))
	if choices.status is None:choices=replace(choices,status=_find_status(table,choices))
	if choices.count is None:choices=replace(choices,count=_find_counts(table,choices))
	first=ColumnSet(choices.values[0],choices.status,choices.count,choices.after,_find_modes(table,choices),open_ends=open_ends,codes=codes,)
	if len(choices.values)>1 and len(first.uses)>1:
		cause="a block of values has no status or count column. Write a suspension as 1500+."
		raise table.header_error(first.value,cause)
	refuse_unclear(table,first,[c for c in _free(table,choices)if c!=first.mode])
	return[replace(first,value=value)for value in choices.values]

def _free(table,choices):
	taken=choices.columns
	return[column for column,cells in table.body.items() if column not in taken and(table.role(column)=="value" or not all(map(is_blank,cells)))]

def _with_interval_ends(table,choices,columns):
	if choices.after is not None:columns=[choices.after,*columns]
	counted=choices.count is not None or bool(table.find(columns,"count count?"))
	ends=find_two_ends(table,columns,counted)
	if ends and choices.after in(None,ends[0])and{*choices.values}<={*ends}:
		rest=[column for column in _free(table,choices)if column not in ends]
		if choices.values or not table.find(rest,"value life","numbers"):return replace(choices,values=(ends[1],),after=ends[0]),True
	if choices.after is None:choices=replace(choices,after=find_last_inspection(table,_free(table,choices)))
	return choices,False

def _with_surpyval_columns(table,choices):
	named={table.headers[column].lower():column for column in table.body}
	value,status=named.get("xr",named.get("x")),named.get("c")
	if value is None or status is None or choices.values not in((),(value,)):return choices,None
	if choices.status not in(None,status)or not table.keys(status)<=_SURPYVAL_CODES.keys():return choices,None
	count=named.get("n")if choices.count is None else choices.count
	return replace(choices,values=(value,),status=status,count=count),_SURPYVAL_CODES

def _column_holding(table,choices,*contents):
	wanted={*map(status_key,choices.failed)}
	holders=[column for column in _free(table,choices) if table.role(column)not in("value","count","count?") and(not contents or table.content(column)in contents) and(table.content(column)!="numbers" or len(table.keys(column))<6) and wanted<=table.keys(column)]
	if not contents and table.find(_free(table,choices),"life -","statuses","letters"):return None
	return holders[0]if len(holders)==1 else None

def _find_modes(table,choices):
	if not choices.failed or choices.status is None:return None
	if{*map(status_key,choices.failed)}&table.keys(choices.status):return None
	return _column_holding(table,choices,"text","mentions","verdicts","statuses")

def _find_values(table,free):
	plain=table.find(free,"value")
	known=plain+table.find(free,"life","numbers")
	first=min(known)if known and table.find(free,"status")else 0
	rivals=[c for c in([]if plain else table.find(free,"- mode","numbers")) if not counts_rows(table.body[c])and not(c<first and never_repeats(table.body[c],3))]
	found=sorted(known+rivals)
	heats=[c for c in rivals if table.headers[c].lower()=="heat" and not never_repeats(table.body[c])]
	found=[c for c in found if c not in heats]or found
	if not found:found=[c for c in table.find(free,"-","text")if _holds_quantities(table,c)][:1]
	if not found:
		numbers=table.find(free,"condition count? -","numbers")
		if answers:=table.find(free,"- status","flags"):
			lives=[c for c in numbers if names_a_life(table.headers[c])]
			numbers=[c for c in numbers if c in lives or not counts_rows(table.body[c],6)]
		found=(_find_outcomes(table,free,bool(numbers)) or table.find(free,"life","text","flags","mentions")[:1] or numbers or answers[:1] or table.find(free,"-")[:1])
	if not found:
		fix=_LISTS_FIX if opposed_columns(table,free)else 'Head them "Value".'
		raise InputError(f"No column holds the values: {seeming_roles(table, [])}. {fix}")
	if len(found)>1:
		names=seeming_roles(table,found)
		fix=_several_values_fix(table,found,free)
		raise table.header_error(found[1],f"several columns may hold the values: {names}. {fix}")
	return found[0]

def _holds_quantities(table,column):
	forms=(re.fullmatch(r"-?\d[\d.,]* ?(\D.*)",key)for key in table.keys(column))
	return all(form and UNIT.fullmatch(form[1])for form in forms)

def _find_outcomes(table,free,numbers):
	found=[]
	for column in free:
		cells=some_cells(table.body[column])
		outcomes=[*map(outcome_of,cells)]
		mostly=2*outcomes.count(None)<len(outcomes)
		if mostly and(True in outcomes or not(numbers or None in outcomes)):found.append(column)
	return found

def _find_status(table,choices):
	free,value=_free(table,choices),choices.values[0]
	if table.find([value],"life - status","verdicts","statuses")and only_outcomes(table.body[value]):return None
	found=(table.find(free,"status") or table.find(free,"life - mode","statuses") or table.find(free,"life -","letters","flags") or table.find(free,"life - mode label","statuses","mentions"))
	if not found and names_a_life(table.headers[value]):found=table.find(free,"life -","verdicts")
	if not found:
		modes=table.find(free,"mode","text","verdicts","letters")
		found=[c for c in modes if table.content(c)!="text" or not has_gaps(table,c,value)][:1]
	numbers=[c for c in found if table.content(c)=="numbers" and not holds_codes(table,c)]
	if numbers and not choices.failed and opposed_columns(table,[value,*free]):raise table.unclear(numbers[0],_LISTS_FIX)
	if len(found)>1:
		named=[c for c in found if _has_a_meaning(table,c)]
		if len(named)==1:found=named
		elif(value+1 in found and len(table.find(list(table.body),"life - value","numbers"))>1):found=[value+1]
		else:raise several_columns(table,found[:6],"status",replace(choices,status=found[0]))
	if(found and table.headers[found[0]] and not choices.failed and not _has_a_meaning(table,found[0])):
		one=next((key for key in("yes","y")if key in table.keys(found[0])),"1")
		use=advice_for(table,replace(choices,status=found[0],failed=(one,)))
		fix=(f"If {one} marks a failure, use {use}. Or head it Failed or Suspended, or leave it out.")
		if table.origin.letters and choices.by is None:fix+=f" If it names groups, use {advice_for(table, replace(choices, by=found[0]))}."
		raise table.unclear(found[0],fix)
	return found[0]if found else None

def _has_a_meaning(table,column):
	if table.role(column)or table.content(column)!="flags":return True
	return header_key(table.headers[column],()).named

def _find_counts(table,choices):
	free,value=_free(table,choices),choices.values[0]
	found=table.find(free,"count")
	for column in[]if found else table.find(free,"count?","numbers","flags"):
		cells=table.body[column]
		serial=counts_rows(cells)
		few=(table.numbers(column)<100).any()
		if few and(not never_repeats(cells)or(column>value and not serial)):found.append(column)
		elif column>value or not serial:
			use=advice_for(table,replace(choices,count=column))
			fix=f"If it counts the units of each row, use {use}. Or head it Count or Serial."
			raise table.unclear(column,fix)
	if len(found)>1:raise several_columns(table,found[:6],"counts",replace(choices,count=found[0]))
	return found[0]if found else None

# === intake/samples/reader.py
NO_CHOICES=Choices()

def read_sample(cells,origin=RANGE_ORIGIN,stress=False):
	notes=closing_zeros(cells,origin)
	return read_sample_columns(as_columns(cells),origin,notes=notes,stress=stress).sample

def read_sample_columns(columns,origin,choices=NO_CHOICES,notes=None,remarks=(),stress=False,):
	notes=list(notes or())
	top,used=table_extent(columns)
	if not used or any(column not in used for column in choices.values):raise InputError(NO_VALUES)
	if(lists:=lists_side_by_side(columns,top,used[0],origin))and choices==NO_CHOICES:return read_sample_columns(*lists,choices,notes,stress=stress)
	first=[column[top]for column in columns]
	headed=starts_with_header(columns,top)and not _starts_outcomes(columns,top,used)
	if len(choices.values)>1 and counts_rows([first[c]for c in choices.values],2):
		cause="this row may only number the columns. Remove it, or put a header above it."
		raise origin.error(top,choices.values[0],cause)
	single_row=len(used)>1 and top+1==len(columns[0])
	if single_row and not(headed or choices.columns)and _is_row_of_values(first,used,notes):
		across=replace(origin,place=lambda row,_:origin.place(top,row))
		return read_sample_columns([first],across,choices,notes,stress=stress)
	headers=list(map(cell_text,first))if headed else[""]*len(first)
	if headed and _units_follow(columns,top):
		top+=1
		headers=[with_unit(h,cells[top])for h,cells in zip(headers,columns,strict=True)]
	top+=headed
	body={c:columns[c][top:]for c in sorted({*used,*choices.columns})}
	table=HeadedTable(body,headers,top,origin,remarks)
	filled=[c for c in body if not all(map(is_blank,body[c]))]if headed else used
	if not filled:raise InputError(NO_VALUES)
	if stress and choices.stress is None:choices=replace(choices,stress=find_stress(table,choices))
	by=choices.by
	if by is not None and(by==choices.status or _holds_fates(table,by)):choices=replace(choices,by=None)
	if len(body)==1:layout=[ColumnSet(used[0])]
	elif headed or choices.columns:layout=layout_by_header(table,choices)
	else:layout=layout_by_position(table,choices)
	if choices.failed and layout[0].status is None:raise InputError(f"{failed_option(table)} picks from a column of statuses, and none was found. " 'Head it "Status".')
	taken={by,*choices.columns}.union(*(each.uses for each in layout))
	others=[column for column in filled if column not in taken]
	if others or by is not None:
		choices=with_roles(table,replace(choices,by=by),others)
		others=[column for column in others if column not in choices.columns]
	return table_sample(table,layout,others,choices,notes)

def _holds_fates(table,column):return table.role(column)=="mode" or bool(table.keys(column,99)&{"censored","suspended"})

def _starts_outcomes(columns,top,used):
	found=[c for c in used if outcome_of(columns[c][top])is not None]
	if not found or any(header_role(cell_text(columns[c][top]))for c in used if c not in found):return False
	return any(holds_outcomes(columns[c][top+1:]or columns[c][top:])for c in found)

def _is_row_of_values(row,used,notes):
	first,second=row[used[0]],row[used[1]]
	if outcome_of(first)is not None:return not looks_numeric(second)
	if status_fate(second)is not None or cell_text(second).lower()in("true","false"):return False
	if status_key(second)in("0","1")and len(used)<4:notes.append(noted("flag_as_value",flag=status_key(second)))
	return True

def _units_follow(columns,top):
	if len(columns[0])<top+3:return False
	row=[cells[top+1]for cells in columns]
	if not all(is_blank(cell)or isinstance(cell,str)for cell in row)or not is_unit_row(row):return False
	return any(not is_blank(c[top+1])and looks_numeric(c[top+2])for c in columns)

# === udfs/_arguments.py
def one_cell(cells):
	if cells is None or isinstance(cells,float|int|str):return cells
	rows=as_rows(cells)
	if len(rows)!=1 or len(rows[0])!=1:raise InputError("this takes one value, not a range. Point to a single cell.")
	return rows[0][0]

def sample_argument(help,*checks):
	def read(cells):
		sample=read_sample(cells)
		for check in checks:check(sample)
		return sample
	return Argument(read,help,is_range=True)

def _lives(help):return sample_argument(help,Sample.require_values,Sample.require_positive)

def _choice(options,help,**aliases):
	def read(cell):
		word=cell.strip().lower()if isinstance(cell,str)else ""
		if word in aliases:return aliases[word]
		if word not in options:
			given="the cell is empty" if is_blank(cell)else f"{quoted_cell(cell)} is unknown"
			raise InputError(f"{given}. Use {' or '.join(map(quoted_cell, options))}.")
		return options[word]
	return Argument(read,help)

def _yes_or_no(cell):
	word=cell_text(cell).lower()
	if word not in("true","yes","1","false","no","0"):raise InputError(f"{quoted_cell(cell)} is unknown. Use TRUE or FALSE.")
	return word in("true","yes","1")

SAMPLE_HELP=("One column or row of results, or a table of value, status (F or S) and count. " "1500+ is a unit unfailed at 1500.")

ARGUMENTS={
	"sample":_lives(SAMPLE_HELP),
	"first":_lives("The first design's results, as any sample."),
	"second":_lives("The second design's results, as any sample."),
	"table":Argument(
		read_sales,"One row a part: its name, then monthly sales, oldest first.",True
	),
	"method":_choice(
		{m:m for m in FIT_METHODS},'"rry" (the bulletins\', default), "rrx" or "mle".'
	),
	"side":_choice(
		{"lower":LOWER,"upper":UPPER},
		'"lower" if units must exceed the limit, "upper" if they must stay below it.',
	),
	"limit":above_zero("The standard, in the units of the data."),
	"lower":any_number("Units must be at least this."),
	"upper":any_number("Units must be at most this."),
	"distribution":_choice(
		{name:name for name in DISTRIBUTION_TITLES},
		'"measurement" (a dimension or reading), "unknown" (a life or strength), "weibull", '
		'"lognormal", "normal" or "count" (no shape assumed).',
		**{NOT_SURE.lower():UNKNOWN},
		**{title.lower():name for name,title in DISTRIBUTION_TITLES.items()},
	),
	"future_lots":Argument(
		_yes_or_no,"TRUE for lots to come to decide. Otherwise the lots tested do (default)."
	),
	"reliability":open_share("The share of units that must comply, such as 99%."),
	"confidence":open_share("The confidence wanted, such as 90%."),
	"evidence":any_number("Evidence: ln(C / (1 - C)) for a confidence C."),
	"fraction":open_share("The fraction failed: 10% for the B10 life."),
	"slope":above_zero("The Weibull slope b."),
	"theta":above_zero("The characteristic life, by which 63.2% have failed."),
	"x":from_zero("The life, or other value."),
	"n":whole_from(1,"The number of units tested."),
	"n1":whole_from(1,"Units in the first sample."),
	"n2":whole_from(1,"Units in the second sample."),
	"blife":above_zero("The B-life read from the test's Weibull line."),
	"blife1":above_zero("The first design's B-life."),
	"blife2":above_zero("The second design's B-life."),
	"standard":above_zero("The slope to beat."),
	"goal_slope":above_zero("The goal's Weibull slope."),
	"goal_theta":above_zero("The goal's characteristic life."),
	"failures":whole_from(0,"The failures allowed (default 0)."),
	"units":above_zero("The number of units sold."),
	"volume":above_zero("Parts sold in the window."),
	"before":above_zero("The three-year sales total at one quarter's end."),
	"after":above_zero("The three-year sales total a quarter later."),
	"production":above_zero("Vehicles built each year."),
	"years":above_zero("Years for which the part has been in use."),
	"window":above_zero("Years of sales in the volume (default 3)."),
	"surviving":closed_share("The share of older vehicles still in use (default 100%)."),
	"test_cost":above_zero("The cost of testing one unit."),
	"failure_cost":above_zero("The cost of one harmful outcome."),
	"p_noncompliant":closed_share("P1: a unit's chance of harm if none complies."),
	"p_compliant":closed_share("P0: a unit's chance of harm if all comply."),
	"power":from_zero("The model's power k: 0 for go/no-go, 1 for linear."),
	"ratio":share_to_one("For the Weibull model: the largest value divided by the limit."),
}
KNOWN_SLOPE=above_zero("A slope known from experience. Leave it out to use the data alone.")
ANY_RESULTS={"sample":sample_argument(f"{SAMPLE_HELP} <0.5 and 500..750 are values within a range. Pass and Fail are counted."),"limit":maybe_blank(any_number(""),ARGUMENTS["limit"].help),"slope":KNOWN_SLOPE,}
LIMITS_OR_BLANKS={"lower":maybe_blank(ARGUMENTS["lower"],"Units must be at least this. Blank for no limit."),"upper":maybe_blank(ARGUMENTS["upper"],"Units must be at most this. Blank for no limit."),}

# === udfs/_registry.py
@dataclass(frozen=True)
class Parameter:
	name:str
	help:str
	is_range:bool
	optional:bool
	default:object

@dataclass(frozen=True)
class CellFunction:
	name:str
	help:str
	parameters:tuple[Parameter,...]
	call:Callable[...,Any]

FUNCTIONS={}

def cell_function(**own):
	def register(function):
		signature=inspect.signature(function)
		arguments=[own.get(name)or ARGUMENTS[name]for name in signature.parameters]
		parameters=tuple(Parameter(name,kind.help,kind.is_range,p.default is not p.empty,p.default) for(name,p),kind in zip(signature.parameters.items(),arguments,strict=True))
		@functools.wraps(function)
		def call(*cells,**named):
			if named or len(cells)>len(parameters):
				bound=signature.bind(*cells,**named).arguments
				cells=tuple(bound.get(name)for name in signature.parameters)
			cells+=(None,)*(len(parameters)-len(cells))
			with np.errstate(all="ignore"):
				try:return _finite(function(*map(_read_argument,parameters,arguments,cells)))
				except(OverflowError,ZeroDivisionError):raise InputError(OUT_OF_RANGE)from None
		call.__annotations__={}
		call.__signature__=inspect.Signature([p.replace(annotation=p.empty)for p in signature.parameters.values()])
		summary=" ".join((function.__doc__ or "").split("\n\n")[0].split())
		FUNCTIONS[function.__name__]=CellFunction(function.__name__,summary,parameters,call)
		return call
	return register

def _read_argument(parameter,argument,cell):
	with naming(parameter.name):
		if not parameter.is_range:cell=one_cell(cell)
		return parameter.default if parameter.optional and is_blank(cell)else argument.read(cell)

def _finite(result):
	if isinstance(result,list):return[_finite(item)for item in result]
	if isinstance(result,float):
		if not math.isfinite(result):raise InputError(OUT_OF_RANGE)
		return float(result)
	return result

def labelled(rows,height):return padded([list(row)for row in rows if row[1]not in(None,"")],height)

def padded(table,rows):return table+[[""]*len(table[0])for _ in range(rows-len(table))]

# === words/terms.py
METHOD_TITLES={"exact":"Exact","logpar":"Log-parametric","moment":"Moment","nonpar":"Non-parametric",}
GROUP_NOUNS={"repeats":"unit","subgroups":"subgroup","future_lots":"lot"}

def verdict_word(passed):return "PASS" if passed else "FAIL"

def shape_word(name):return WEIBULL.title if name==WEIBULL.name else name

def joined_words(words):return f"{', '.join(words[:-1])} and {words[-1]}" if len(words)>1 else words[0]

def data_words(sample):
	if sample.pass_fail:return f"{counted(sample.units, 'unit')}, of which {sample.suspensions:,} passed"
	if sample.complete:return counted(sample.units,"measurement")
	if not sample.has_intervals:return sample.describe()
	within=f"{sample.counts[sample.within].sum():,.0f} known only within a range"
	if not sample.suspensions:return f"{counted(sample.units, 'measurement')} ({within})"
	failures=counted(sample.failures,"failure")
	return f"{failures} ({within}), {counted(sample.suspensions, 'suspension')}"

# === words/capability.py
def _bound_basis(grouped,doubted):
	groups=" The bound allows for the differences between groups." if grouped else ""
	return groups+(" Any bound holds for both readings of a doubtful cell." if doubted else "")

def _margin_check(margin,factor,published,sides,units,overruled):
	places=3
	while places<9 and 0<abs(margin-factor)<10**-places:places+=1
	table=f"the {'one' if sides == 1 else 'two'}-sided factor for {counted(units, 'value')}"
	if factor!=published:table=f"below {table}, {published:.3f}, as the other limit is further off"
	return(f"The mean is {abs(margin):.{places}f} standard deviations " f"{'inside' if margin >= 0 else 'outside'} the {'' if sides == 1 else 'nearer '}limit, " f"and normal data need k = {factor:.{places}f}: {table}." f"{' Another shape, or a unit outside, still fails the test.' if overruled else ''}")

CAPABILITY_SENTENCES={
	"indices_normal":lambda shape,grouped,doubted:(
		"The indices take the data as normal. Ppk is the distance from the mean to the nearer "
		f"limit, over 3 standard deviations.{_bound_basis(grouped, doubted)}"
	),
	"indices_fitted":lambda shape,grouped,doubted:(
		f"The indices come from the fitted {shape_word(shape)} distribution: each is that of a "
		f"normal process with the same share beyond the limit.{_bound_basis(grouped, doubted)}"
	),
	"indices_counted":lambda:(
		"The indices come from the mean and the standard deviation. The count assumes no shape, so "
		"it gives no bound or ppm."
	),
	"indices_none":lambda:(
		"There are no indices: they need values that differ, from one population."
	),
	"within_ranges":lambda subgroups,size,d2:(
		f"Cp and Cpk use the mean range of {counted(subgroups, 'subgroup')} of {size}, "
		f"over {d2:.3f}."
	),
	"within_pooled":lambda subgroups:(
		f"Cp and Cpk use the pooled deviation within {counted(subgroups, 'subgroup')}, over c4."
	),
	"within_moving_range":lambda:(
		"Cp and Cpk use the mean step from one unit to the next, over 1.128. They hold only if the "
		"rows are in the order made."
	),
	"within_no_order":lambda:(
		"There is no Cp or Cpk, as the values are sorted or tallied. List them in the order made, "
		"or add a Subgroup column."
	),
	"within_no_scatter":lambda:"There is no Cp or Cpk, as no subgroup's values differ.",
	"margin_check":_margin_check,
}

def capability_figures(capability,reliability,confidence):
	within=capability.within
	check=capability.margin_check(reliability,confidence)if reliability else None
	found={
		"Units":capability.units,
		"Mean":capability.mean,
		"Standard deviation":capability.deviation,
		"Within deviation":within and within.value,
		"Least":capability.least,
		"Greatest":capability.greatest,
		"Pp":capability.pp,
		"Ppk":capability.ppk,
		"Ppk bound":capability.ppk_bound(confidence),
		"Cp":capability.cp,
		"Cpk":capability.cpk,
		"Expected ppm":capability.ppm,
		"Tolerance factor":check and check.factor,
		"Margin reached":check and check.margin,
		"Indices":_basis_words(capability.basis),
		"Within":within and _basis_words(within.basis),
		"Check":check and _basis_words(check.basis),
	}
	return{label:value for label,value in found.items()if value is not None}

def _basis_words(basis):return CAPABILITY_SENTENCES[basis.code](**basis.figures)

# === udfs/capability.py
CAPABILITY_ROWS=20

@func
@_described
@cell_function(**ANY_RESULTS,**LIMITS_OR_BLANKS,reliability=open_share("The share that must comply. Give it to get the tolerance factor too."),)
def CAPABILITY_TABLE(sample,lower,upper,confidence,distribution,reliability=None,):
	"""A labelled table: mean, standard deviation, Pp, Ppk and its lower bound, Cp, Cpk and ppm."""
	capability=Capability(*model_of(sample,lower,upper,distribution))
	figures=capability_figures(capability,reliability,confidence)
	return labelled(figures.items(),CAPABILITY_ROWS)

@func
@_described
@cell_function(n=whole_from(2,"The number of values."),sides=bounded(lambda x:x in(1,2),"1 or 2","1 for one limit (default), or 2 for two."),)
def K_FACTOR(n,reliability,confidence,sides=1):
	"""The normal tolerance factor k: that share lies above mean - k s, or within mean +- k s."""
	return tolerance_factor(n,reliability,confidence,LOWER if sides==1 else BOTH)

# === udfs/compliance_questions.py
_exact_question=cell_function(**ANY_RESULTS)
_slope_question=cell_function(sample=sample_argument(SAMPLE_HELP,Sample.require_values,Sample.require_positive,settled),slope=KNOWN_SLOPE,)
_moment_question=cell_function(sample=sample_argument(SAMPLE_HELP,Sample.require_values,settled),limit=any_number(ARGUMENTS["limit"].help),skewness=any_number("Default: that of the fitted Weibull. If given, values may be 0 or less."),)

@func
@_described
@_exact_question
def EXACT_EVIDENCE(sample,limit,reliability,side,slope=None,distribution="weibull",):
	"""The exact evidence that the reliability is met."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	return bare_method(model).evidence(limits,reliability)

@func
@_described
@_exact_question
def EXACT_CONFIDENCE(sample,limit,reliability,side,slope=None,distribution="weibull",):
	"""The exact confidence that the reliability is met."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	return to_confidence(bare_method(model).evidence(limits,reliability))

@func
@_described
@_exact_question
def EXACT_RELIABILITY(sample,limit,confidence,side,slope=None,distribution="weibull",):
	"""The exact reliability shown at that confidence."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	return bare_method(model).reliability(limits,to_evidence(confidence))

@func
@_described
@_exact_question
def EXACT_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,slope=None,distribution="weibull",):
	"""The exact reliability shown at that evidence."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	return bare_method(model).reliability(limits,evidence)

@func
@_described
@_exact_question
def EXACT_LIMIT(sample,reliability,confidence,side,slope=None,distribution="weibull",):
	"""The exact limit that can be guaranteed."""
	model=choose_model(sample,side,distribution,slope)
	return bare_method(model).limit(reliability,to_evidence(confidence)).ends[side]

@func
@_described
@_slope_question
def LOGPAR_EVIDENCE(sample,limit,reliability,side,slope=None):
	"""The evidence that the reliability is met (1976, log-parametric)."""
	return LogParametric(sample,side,slope).evidence(limit,reliability)

@func
@_described
@_slope_question
def LOGPAR_CONFIDENCE(sample,limit,reliability,side,slope=None):
	"""The confidence that the reliability is met (1976, log-parametric)."""
	return to_confidence(LogParametric(sample,side,slope).evidence(limit,reliability))

@func
@_described
@_slope_question
def LOGPAR_RELIABILITY(sample,limit,confidence,side,slope=None):
	"""The reliability shown at that confidence (1976, log-parametric)."""
	return LogParametric(sample,side,slope).reliability(limit,to_evidence(confidence))

@func
@_described
@_slope_question
def LOGPAR_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,slope=None):
	"""The reliability shown at that evidence (1976, log-parametric)."""
	return LogParametric(sample,side,slope).reliability(limit,evidence)

@func
@_described
@_slope_question
def LOGPAR_LIMIT(sample,reliability,confidence,side,slope=None):
	"""The limit that can be guaranteed (1976, log-parametric)."""
	return LogParametric(sample,side,slope).limit(reliability,to_evidence(confidence))

@func
@_described
@_moment_question
def MOMENT_EVIDENCE(sample,limit,reliability,side,skewness=None):
	"""The evidence that the reliability is met (1976, moments)."""
	return Moments(sample,side,skewness).evidence(limit,reliability)

@func
@_described
@_moment_question
def MOMENT_CONFIDENCE(sample,limit,reliability,side,skewness=None):
	"""The confidence that the reliability is met (1976, moments)."""
	return to_confidence(Moments(sample,side,skewness).evidence(limit,reliability))

@func
@_described
@_moment_question
def MOMENT_RELIABILITY(sample,limit,confidence,side,skewness=None):
	"""The reliability shown at that confidence (1976, moments)."""
	return Moments(sample,side,skewness).reliability(limit,to_evidence(confidence))

@func
@_described
@_moment_question
def MOMENT_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,skewness=None):
	"""The reliability shown at that evidence (1976, moments)."""
	return Moments(sample,side,skewness).reliability(limit,evidence)

@func
@_described
@_moment_question
def MOMENT_LIMIT(sample,reliability,confidence,side,skewness=None):
	"""The limit that can be guaranteed (1976, moments)."""
	return Moments(sample,side,skewness).limit(reliability,to_evidence(confidence))

@func
@_described
@_slope_question
def NONPAR_CONFIDENCE(sample,limit,reliability,side,slope=None):
	"""The confidence that the reliability is met (1976, non-parametric)."""
	return to_confidence(NonParametric(sample,side,slope).evidence(limit,reliability))

# === _version.py
__version__="0.3.0"

# === stats/report/verdict.py
@dataclass(frozen=True)
class Verdict:
	model:Model
	question:Question
	decider:str
	shapes:dict[str,Answer]
	review:Review
	readings:list[Finding]
	@cached_property
	def limits(self):
		asked=self.question
		with suppress(InputError):return self.model.method().limit(asked.reliability,asked.required.evidence)
		return None
	@cached_property
	def reliability(self):
		asked=self.question
		with suppress(InputError):return self.model.method().reliability(asked.limits,asked.required.evidence)
		return None
	@cached_property
	def advice(self):
		if self.model.refutes(self.question):return noted("too_many_misses")
		return None if self.exact.passed else self.model.advice(self.question,self.exact)
	@cached_property
	def future(self):
		model=self.model.lots.to_come if self.model.lots else None
		if model is None or model is self.model:return None if model is None else self
		with suppress(InputError):
			shapes=model.answers(self.question)
			return Verdict(model,self.question,_least(shapes),shapes,Review([]),[])
		return None
	@cached_property
	def structure(self):
		model,lots,question=self.model,self.model.lots,self.question
		found=[*model.structure,*model.describe(question,self.decider)]
		required=question.required.confidence
		if lots and self.future is self:
			other=lots.tested.answer(question)
			found.append(noted("lots_tested",lots=lots.count,answer=other,required=required))
		elif lots and(future:=self.future):
			found.append(noted("lots_to_come",answer=future.exact,required=required))
			own=[*future.model.describe(question,future.decider),*future.model.structure]
			found+=[replace(each,severity=Severity.NOTE)for each in own if each not in found]
		elif lots:found.append(lots.obstacle or noted("no_lots_to_come",cause="unfitted"))
		return found
	@property
	def as_dimension(self):
		sample=self.study.sample
		if self.study.distribution!=UNKNOWN or self.exact.passed or not sample.complete:return None
		names=dimension_shapes(sample,self.study.candidates)
		answers=[self.shapes.get(name)for name in names]
		if not(answers and all(answer and answer.passed for answer in answers)):return None
		least=min(answer.confidence for answer in answers if answer)
		return noted("as_dimension",confidence=least,required=self.question.required.confidence)
	@property
	def study(self):return self.model.study
	@property
	def exact(self):return self.shapes[self.decider]
	@property
	def answers(self):return{"exact":self.exact}|self.review.bulletins
	@property
	def why(self):return self.model.why(self.decider,self.review.fit)
	@property
	def stood_in(self):return self.decider==COUNT and self.study.distribution!=COUNT
	@property
	def warnings(self):
		asked=input_findings(self.study,self.question)
		found=[*self.readings,*self.model.structure,*self.review.diagnostics,*asked]
		return[each for each in found if each.severity==Severity.WARNING]
	@property
	def notes(self):
		review=self.review
		found=[*self.readings,*(d for d in review.diagnostics if d not in(review.fit,review.reach)),]
		return[each for each in found if each.severity==Severity.NOTE]

def _least(shapes):
	least=min(answer.evidence for answer in shapes.values())+EVIDENCE_TOLERANCE
	return next(n for n in DISTRIBUTION_TITLES if n in shapes and shapes[n].evidence<=least)

def judge(model,question,*,every_shape=True):
	shapes=model.answers(question)
	decider=_least(shapes)
	exact=shapes[decider]
	if every_shape or(exact.passed and decider!=COUNT):
		candidates=model.study.candidates
		for name in candidates.fits if every_shape else candidates.plausible:
			with suppress(InputError):shapes|={}if name in shapes else model.answers(question,name)
	readings=[*other_readings(model,question,exact),*reading_findings(model.study.sample,model.allowed_for,bool(model.lots)),]
	review=model.review(question,shapes,decider)
	return Verdict(model,question,decider,shapes,review,readings)

# === words/decision.py
def _least_shape(shape,plausible,poor):
	if poor:return(f"No shape suits these data well. Of those that come nearest, the {shape_word(shape)} " "gives the lowest confidence, so it decides.")
	if len(plausible)==1:return f"Of the shapes tried, only the {shape_word(shape)} suits these data, so it decides."
	shapes=joined_words([shape_word(name)for name in FAMILIES if name in plausible])
	return(f"The {shapes} shapes {'both' if len(plausible) == 2 else 'all'} suit these data. The " f"{shape_word(shape)} gives the lowest confidence, so it decides.")

def _shape_chosen(shape,slope):
	given=f", with the given slope of {slope:g}" if slope else ""
	return f"The data are taken to be {shape_word(shape)}{given}."

def _no_fit_counted(failures):
	cause="These data are too few or too alike to fit a shape"
	if not failures:cause="With no failure there is no shape to fit"
	return f"{cause}, so the answer comes from a count of the units that met the limit."

def _bulletins_differ(methods,passed,estimated_from):
	cause="are slide-rule approximations"
	if estimated_from:cause=f"treat a slope estimated from {counted(estimated_from, 'unit')} as certain"
	return(f"By the {' or '.join(METHOD_TITLES[name].lower() for name in methods)} formula these data " f"would {'fail' if passed else 'pass'}, but the 1976 formulas {cause}. The exact answer " "decides.")

def _more_units(units,to_failure):return f"about {counted(units, 'more unit')}{' to failure' if to_failure else ''}"

def beyond_testing(chance,now):return(f"No amount of testing{' up to a million units' if now > chance else ''} brings the chance " f"of passing to {percent(chance)}, since the data give only {percent(now, chance)} that " "the product complies at all.")

def _test_more_clean(units,try_slope,kind="repeats"):
	slope=" A known Weibull slope would let the shorter tests count too." if try_slope else ""
	return f"To pass, test {counted(units, f'more {GROUP_NOUNS[kind]}')} with no miss.{slope}"

DECISION_SENTENCES={
	"least_shape":_least_shape,
	"shape_chosen":_shape_chosen,
	"count_chosen":lambda:"No shape is assumed: only how many units met the limit counts.",
	"no_fit_counted":_no_fit_counted,
	"pass_fail_counted":lambda:"The results are passes and fails, so they are counted.",
	"bulletins_need_failures":lambda suspensions:(
		"The 1976 formulas do not apply: they need every unit run to failure, and these data "
		f"have {counted(suspensions, 'suspension')}. The exact method allows for them."
	),
	"bulletins_do_not_apply":lambda:(
		"The 1976 formulas do not apply: they need one limit, and measured values above zero."
	),
	"bulletins_differ":_bulletins_differ,
	"test_more":lambda units,chance,to_failure:(
		f"Test {_more_units(units, to_failure)} for an {percent(chance)} chance of passing."
	),
	"test_more_even":lambda units,to_failure:(
		f"Test {_more_units(units, to_failure)} for an even chance of passing."
	),
	"as_dimension":lambda confidence,required:(
		"Only the Weibull's long low tail fails. If this is a dimension or a reading, and no "
		f'strength or life, say so ("measurement"): it passes at {percent(confidence, required)}.'
	),
	"test_more_clean":_test_more_clean,
	"may_pass_later":lambda:"The product may well comply, but it takes more results to show it.",
	"unlikely_to_pass":lambda:(
		"More testing is unlikely to bring a pass. Improve the product or ease the requirement."
	),
	"too_many_misses":lambda:(
		"Too many units missed the limit for more testing to help. Improve the product or ease "
		"the requirement."
	),
}

# === stats/report/group_rows.py
@dataclass(frozen=True)
class GroupRow:
	name:str
	sample:Sample
	line:Fit|None
	answer:Answer|None
	risk:float|None=None

def _row(name,sample,study,question,risk=None):
	line=answer=None
	with suppress(InputError):line=fit_weibull(sample,"mle")if sample.positive else None
	with suppress(InputError):
		model=choose_model(sample,study.side,study.distribution,study.slope)
		other_readings(model,question,found:=model.answer(question))
		answer=found
	return GroupRow(name,sample,line,answer,risk)

def each_lot(sample,study,question):
	if sample.lot is None:return
	order=np.argsort(sample.lot.codes,kind="stable")
	codes,starts=np.unique(sample.lot.codes[order],return_index=True)
	for code,rows in zip(codes,np.split(order,starts[1:]),strict=True):yield _row(sample.lot.names[code],sample.take(rows),study,question)

def each_mode(sample,study,question):
	modes,limit,risks=split_modes(study.sample),question.limits.lower,{}
	if modes and limit>0:
		shape=study.distribution if study.slope is None else WEIBULL.name
		risks=risk_shares({name:Study(m,LOWER,shape)for name,m in modes.items()},limit)
	for name,mode in modes.items():yield _row(name,mode,study,question,risks.get(name))

# === words/diagnostics.py
def _trips(shape,p_value):
	found="p > 0.99" if p_value>0.99 else f"p = {p_value:.2g}"
	rate=f"{FALSE_ALARM_RATE:.0%}"
	return f"{found}; true {shape_word(shape)} data trip this check {rate} of the time"

def _shape_assumed(shape,intervals):
	needs="measured values, not intervals" if intervals else "3 to 2,000,000 failures"
	return f"The {shape_word(shape)} shape is assumed: a check takes {needs}."

def _reaches(reach):
	times=f"{reach:,.0f}" if reach>=10 else f"{reach:.1f}"
	return f"The requirement reaches {times} times further into the tail than the data do."

def _far(shape,how):return(f"Far beyond the data. {how} Out there the answer rests on the {shape_word(shape)} shape " "alone. Support that shape with field data, or test more.")

def _read_the_other_way(passed,confidence):
	if passed is None or confidence is None:return "With the statuses read the other way round, there would be no verdict."
	return("The 0/1 statuses could mean either. Read the other way round, the verdict is " f"{verdict_word(passed)} at {percent(confidence, 0.5)}. Mark each unit F or S to " "settle it, or give the command --failed.")

DIAGNOSTIC_SENTENCES={
	"shape_assumed":_shape_assumed,
	"shape_fits":lambda shape,p_value:(
		f"No sign that the data are not {shape_word(shape)} ({_trips(shape, p_value)})."
	),
	"poor_fit":lambda shape,p_value:(
		f"Poor {shape_word(shape)} fit ({_trips(shape, p_value)}). Look on the plot for a bend, "
		"mixed failure modes or coarse rounding, and analyse each mode apart."
	),
	"no_shape_fits":lambda shape,p_value:(
		f"Poor fit for every shape (the best is {shape_word(shape)}: {_trips(shape, p_value)}). "
		"Look on the plot for mixed groups or coarse rounding. Count only assumes no shape."
	),
	"within_reach":lambda:"The answer does not reach beyond the data.",
	"some_reach":_reaches,
	"far_tail":lambda shape,reach:_far(shape,_reaches(reach)),
	"far_limit":lambda shape,times:_far(
		shape,f"The limit is {times:.3g} times the largest result."
	),
	"outlier":lambda end,value,place,now,then:(
		f"An outlier drives the answer: without the {end} value, {figure(value)}, the confidence "
		f"is {percent(then, now)}, not {percent(now, then)}. {place}: check it for a "
		"typing or test error. If it is real, keep it and find its cause."
	),
	"contradicted":lambda missed,units:(
		f"The results contradict a pass: {missed:,.0f} of {units:,} units missed the limit, too "
		"many to be chance. The fitted shape says otherwise, so it is overruled. Check the data "
		"and any given slope."
	),
	"many_misses":lambda missed,units:(
		f"The results contradict this pass in part: {missed:,.0f} of {units:,} units missed the "
		"limit. That is more than the requirement allows, though it could be chance. Check the "
		"data and any given slope before you sign."
	),
	"other_shape_fails":lambda shape,confidence,required:(
		f"This pass depends on the shape. The data could as well be {shape_word(shape)}, and then "
		f"the confidence is only {percent(confidence, required)}. Unless you know the shape, use "
		'the distribution "unknown" (Life or strength).'
	),
	"dimension_only":lambda confidence,required:(
		"This pass holds for a dimension or a reading, and not for a strength or a life, where a "
		f"longer low tail would leave {percent(confidence, required)}."
	),
	"timed_test":lambda:(
		"A unit outlasted the last failure, so this is a timed test and the confidence is "
		"approximate. If the verdict is close, run on to the next failure."
	),
	"slope_disputed":lambda slope:(
		f"The data dispute the given slope of {slope:g}. Check its source, or leave it out."
	),
	"slope_given":lambda slope:(
		f"The slope of {slope:g} is taken as certain. Try the lowest and highest plausible "
		"slopes, and sign on the worse answer."
	),
	"units_left_out":lambda units:(
		f"The count leaves out {counted(units, 'unit')} taken off test short of the limit. Run "
		"them on to the limit, or give a known Weibull slope."
	),
	"doubtful_misses":lambda units:(
		f"The count takes {counted(units, 'unit')} as missing the limit because the result could "
		"lie on either side of it. Measure them, if you can."
	),
	"weak_requirement":lambda:(
		"The required confidence or reliability is under 50%, so a pass shows little. Check it."
	),
	"maybe_dates":lambda:(
		"The values could be dates. If they are, enter each unit's life instead."
	),
	"other_reading":_read_the_other_way,
}

# === words/dimensions.py
_MOST_LABELS=4

def _not_readings(labels):
	more=f" and {len(labels) - _MOST_LABELS} more" if len(labels)>_MOST_LABELS else ""
	return f"These rows and columns hold no readings: {', '.join(labels[:_MOST_LABELS])}{more}."

def _tolerance_sign(below):
	if below:return "The lower tolerance has no minus sign, and is taken to lie below the nominal."
	return "The lower tolerance is taken to lie above the nominal, as the others have a minus sign."

DIMENSION_SENTENCES={"not_readings":_not_readings,"tolerance_sign":_tolerance_sign,"readings_missing":lambda missing:f"It has no reading in {counted(missing, 'row')}.",}

# === words/field.py
def about(amount):return f"{amount:,.0f}" if amount>=10 else f"{round(amount, 2):.2g}"

def _quarter(recent,expected):return f"Quarter: {about(recent)} sold, {about(expected)} expected."

FIELD_SENTENCES={
	"sales_rise":_quarter,
	"bulk_order":lambda recent,expected:f"{_quarter(recent, expected)} May be a bulk order.",
	"new_part":lambda months:f"May be new: {counted(months, 'month')} of sales.",
	"short_history":lambda months:f"Judged on {months} months.",
	"zero_total":lambda:"A three-year total is zero, so only the exact test applies.",
	"doubtful_zeros":lambda months:(
		f"{counted(months, 'month')} at 0 amid steady sales: if blank, pass the range as "
		'IF(range="","",range).'
	),
	"no_figures":lambda:"No sales figures.",
	"figures_end":lambda months:f"Gap: no figure for the last {counted(months, 'month')}.",
	"too_short":lambda months,needed:(
		f"Too short a history: {counted(months, 'month')} of the {needed} needed."
	),
	"sales_gap":lambda blanks,months:(
		f"Gap: {counted(blanks, 'blank')} in the last {months} months. Type 0 where none were sold."
	),
	"no_sales":lambda months:f"No sales in the last {months} months.",
	"newest_first":lambda:"The months run newest first, and are read in reverse.",
	"column_aside":lambda place,header:f"{place}: the column of {header} is set aside.",
	"total_column":lambda:"The last column is the total of the others, and is set aside.",
	"total_row":lambda place:f"{place}: the summary row is set aside.",
	"empty_last_month":lambda:(
		"No part sold in the last month, which hides rises. Clear it if it is to come."
	),
	"months_sorted":lambda:"The months stand out of order, and are read oldest first.",
	"running_sales":lambda:(
		"The sales hardly ever fall from one month to the next. If they are running totals, the "
		"alarms are wrong: give each month's own sales."
	),
	"short_last_month":lambda count,usual:(
		f"The last month may be incomplete, which hides rises: {about(count)} sold, against at "
		f"least {about(usual)} in each month of the year before. Clear it if it is not over."
	),
	"zero_margins":lambda:(
		"The range ends in zeros, which are set aside. If they are blanks, so may other zeros be: "
		'pass the range as IF(range="","",range).'
	),
	"ages_misfit":lambda shape:(
		f"The returns by age stray from the {shape} fit, so the bounds may not hold. Check the "
		"term, or try the count, which assumes no shape."
	),
	"calendar_swings":lambda:(
		"Returns swing from month to month more than chance allows, as with seasons, a bad batch "
		"or a last month that is not over. The bounds may be too narrow."
	),
	"few_returns":lambda returns:f"With {counted(returns, 'return')}, the forecast is rough.",
	"far_ahead":lambda seen,reach:(
		f"The forecast reaches an age of {reach} months from data up to {seen}. It cannot foresee "
		"wear that has not begun."
	),
	"past_term":lambda returns,term:(
		f"Left out: {counted(returns, 'return')} after the term of {counted(term, 'month')}."
	),
	"empty_first_months":lambda:(
		"No row has a return in its first month. If that column is the month of shipment itself, "
		"the table is shifted: head the columns with their months."
	),
	"running_totals":lambda:(
		"The returns hardly ever fall along a row. If they are running totals, the forecast is far "
		"too high: give each month's own returns."
	),
	"few_last_returns":lambda count,due:(
		f"The last month may be incomplete: {counted(count, 'return')}, where about {about(due)} "
		"were due. That lowers the forecast, so leave the month out if it is not over."
	),
	"returns_by_age":lambda:(
		"The columns are read as months of age, with 1 for the month after shipment."
	),
	"blank_returns":lambda blanks:f"Read as no returns: {counted(blanks, 'blank cell')}.",
	"same_month_returns":lambda returns:(
		f"Counted with the next month: {counted(returns, 'return')} in the month of shipment."
	),
}

# === words/files.py
FILE_SENTENCES={}

# === words/groups.py
def _share(share):return "over 99%" if share>0.995 else "under 1%" if share<0.005 else f"{share:.0%}"

def _variance(kind,start=""):
	noun=GROUP_NOUNS[kind]
	def words(groups,between):
		if between is None:return(f"Each of the {groups:,} {noun}s counts once, and misses if any of its rows does.")
		return f"{start}Of the variance, {_share(between)} lies between {noun}s."
	return words

def _repeatability(deviation,tolerance):
	words=f"Readings of one unit have a standard deviation of {deviation:.3g} (repeatability)"
	if tolerance is None:return f"{words}."
	return f"{words}, and {GAUGE_SPREAD} of those are {tolerance:.0%} of the tolerance."

def _other_answer(scope,answer,required):
	shown="enough" if answer.passed else "not enough"
	return(f"For {scope} the confidence is {percent(answer.confidence, required)}, which is {shown}.")

def _more_groups(groups,kind,chance):
	odds="an even" if chance==0.5 else f"an {percent(chance)}"
	more=counted(groups,f"more {GROUP_NOUNS[kind]}")
	if kind==FUTURE_LOTS:return f"For {odds} chance of showing it for lots to come, test about {more} of this size."
	alike="read as often" if kind==REPEATS else "of this size"
	return f"Test about {more}, {alike}, for {odds} chance of passing."

def _no_more_groups(kind):
	aim="show it for lots to come" if kind==FUTURE_LOTS else "bring a pass"
	noun=GROUP_NOUNS[kind]
	return f"More {noun}s are unlikely to {aim}. Improve the product or ease the requirement."

def _drift(runs,left,required):
	cost="the confidence is overstated"
	if left is not None:cost=f"{runs} runs taken as subgroups leave a confidence of {percent(left, required)}"
	return("The results drift: each is more like the one before than chance allows. If the rows are " f"in the order made, {cost}. Find the cause, or add a Subgroup or Lot column.")

def _modes_in_series(shape):
	each=f"is taken to be {shape_word(shape)}" if shape else "takes its least confident shape"
	return f"A unit must survive every failure mode. Each that can be fitted {each}."

def _fix_mode(mode,share,hopeful):
	more=("More results may yet show compliance." if hopeful else "More testing is unlikely to help.")
	return f'Work on "{mode[:40]}" first: it is {_share(share)} of the risk at the limit. {more}'

def _left_out(what,kind):return(f"{what} cannot be allowed for together with {GROUP_NOUNS[kind]}s. Each is judged with the " "other left out, and the lower confidence stands. The truth may be lower still, so look " "for a margin.")

GROUP_SENTENCES={
	REPEATS:_variance(REPEATS,"Rows with one serial are readings of one unit. "),
	SUBGROUPS:_variance(SUBGROUPS),
	FUTURE_LOTS:_variance(FUTURE_LOTS),
	"repeatability":_repeatability,
	"counted_once":lambda kind:(
		f"The rows of each {GROUP_NOUNS[kind]} are identical, so each counts once."
	),
	"first_readings":lambda:"Lots and subgroups are compared by each unit's first reading.",
	"identifier_as_serial":lambda column:(
		f"Rows that share an entry under {column} are alike, so they are taken as readings of one "
		"unit. If they are separate units, head it Subgroup or leave it out."
	),
	"identifier_not_serial":lambda column:(
		f"Entries under {column} repeat, but those rows are no more alike than others, so each is "
		"taken as a separate unit. If they are readings of one unit, head it Serial."
	),
	"lots_to_come":lambda answer,required:_other_answer("lots to come",answer,required),
	"lots_tested":lambda lots,answer,required:_other_answer(
		f"the {lots:,} lots tested",answer,required
	),
	"no_lots_to_come":lambda cause:NO_LOTS_TO_COME[cause],
	"more_groups":_more_groups,
	"no_more_groups":_no_more_groups,
	"drift":_drift,
	"modes_differ":lambda modes,mode,share:(
		f"The slopes of the {modes} failure modes differ, so they are judged in series, which is "
		f'approximate. "{mode[:40]}" is {_share(share)} of the risk at the limit.'
	),
	"modes_alike":lambda:"The failure modes' slopes are alike, so the modes are pooled.",
	"modes_pooled":lambda:(
		"The slopes of the failure modes differ, but that is left out: modes are judged in series "
		"only for a lower limit, with a shape and no given slope."
	),
	"modes_in_series":_modes_in_series,
	"fix_mode":_fix_mode,
	"modes_left_out":lambda kind,inner:_left_out("Failure modes",kind),
	"inner_groups_left_out":lambda kind,inner:_left_out(inner.capitalize(),kind),
	"counted_serial":lambda place:(
		f"{place}: a row with one serial counts as several units. If the count is of readings, "
		"set it to 1, or list each reading."
	),
}

# === words/life.py
LIFE_SENTENCES={
	"life_doubt":lambda words:"{}. If {}, these figures are wrong. {}".format(*words),
	"life_not_independent":lambda:(
		"Rows share a unit or a subgroup, so they are not independent. The bounds on the B-lives "
		"and the reliability allow for that. The other figures have no bounds."
	),
	"life_far":lambda figures,shape:(
		f"Far beyond the data, at over twice the longest age on test: {joined_words(figures)}. Out "
		f"there the figures rest on the {shape_word(shape)} shape alone, and a new kind of failure "
		"may set in. Test for longer."
	),
	"life_modes":lambda:(
		"No one line fits modes whose slopes differ. The B-lives, mean and reliability are those "
		"of the modes together. Their bounds are approximate, and the mean has none."
	),
	"mode_fits_poorly":lambda mode,shape:(
		f'Poor {shape_word(shape)} fit for the mode "{mode[:40]}". Check that it is one mode.'
	),
	"life_approximate":lambda intervals:(
		f"{'Some ages are ranges' if intervals else 'A unit outlasted the last failure'}, so the "
		"bounds are approximate."
	),
	"no_shelf_life":lambda:(
		"The bound misses the limit even at age 0. Check the limit and its side, or test more."
	),
	"drifts_from_limit":lambda:(
		"The values move away from this limit, so it sets no shelf life. Check its side."
	),
	"past_last_age":lambda last:(
		f"The shelf life is past the last age tested, {figure(last)}. Confirm it by testing on."
	),
	"past_q1e":lambda last,most:(
		f"Claim no more than {figure(most)}: ICH Q1E extrapolates to at most twice the last age "
		f"tested, {figure(last)}, and less for some products."
	),
	"past_q1e_months":lambda last,most:(
		f"If the ages are months, claim no more than {figure(most)}: ICH Q1E extrapolates at most "
		f"12 months past the last age tested, {figure(last)}, and less for some products."
	),
	"early_misses":lambda units,place:(
		f"{counted(units, 'result')} missed the limit within the shelf life ({place}). If every "
		"unit must comply, ask for a share of units and not the mean."
	),
	"drift_bends":lambda p_value:(
		f"The values bend away from the line (p = {p_value:.2g}; straight data trip this check 5% "
		"of the time). If the change speeds up with age, the shelf life is too long. Look at the "
		"chart."
	),
	"lines_differ":lambda column:(
		f"The groups under {column} lie on different lines, so one shelf life may fit none. Judge "
		'each by itself, or head that column "Lot".'
	),
}

# === words/patterns.py
def _groups_differ(column,flag,lots):
	fix=f"Use {flag} for a verdict on each." if flag else "Judge each group by itself."
	fix="Check that each lot passes by itself, in the table of lots." if lots else fix
	return f"The groups under {column} differ, so a verdict on them all may fit none. {fix}"

PATTERN_SENTENCES={
	"groups_differ":_groups_differ,
	"two_populations":lambda survivors,last,longest:(
		f"The data look like two populations: failures stop at {figure(last)}, yet "
		f"{counted(survivors, 'unit')} ran on, up to {figure(longest)}. One line through both is "
		"flatter, which can lower the confidence. Find what sets the failed units apart."
	),
	"zero_reading":lambda place,below:(
		f"{place}: a reading of 0 is taken as below {below:.15f}".rstrip("0")
		+", half the last digit, so that skewed shapes are weighed too."
	),
	"unmarked_run_outs":lambda units,value:(
		f"The {units:,} largest values are all {value:.12g} and are taken as exact. If they are "
		"run-outs that had not failed, or are off the gauge's scale, write each as "
		f"{value:.12g}+ or give it the status S."
	),
	"inspection_times":lambda units,times,earlier,later:(
		f"{counted(units, 'failure')} fall on only {counted(times, 'value')}, as inspection times "
		"do. Taken as exact, those overstate the lives. If a unit was good at "
		f"{earlier:.12g} and found failed at {later:.12g}, write {earlier:.12g}..{later:.12g}."
	),
}

# === words/readings.py
_COLUMN_USES={
	"value":"the value",
	"status":"the status",
	"count":"the count",
	"after":"the last good inspection",
	"start":"the start of an interval",
	"end":"its end",
	"mode":"the failure mode",
	**{role:f"the {role}" for role in("serial","lot","subgroup","identifier")},
	"stress":"the stress or age",
	"failed":"failures",
	"suspended":"suspensions",
	"failed_before":"units found already failed",
	"failed_within":"failures since the readout before",
	"inspected":"the units inspected, each once",
	"on_test":"the units on test up to each readout",
}

def first_few(items,joint=", "):return joint.join(items[:9])+(" and others" if len(items)>9 else "")

def _columns_read(read,unused):
	text=f"Read: {first_few([f'{name} as {_COLUMN_USES[use]}' for name, use in read])}."
	return f"{text} Not used: {first_few(unused)}." if unused else text

def _status_reading(header,failed,unfailed):
	kinds={"a failure":failed,"a suspension":unfailed}
	(codes,kind),*rest=[(first_few(c," or "),k)for k,c in kinds.items()if c]or[("an empty cell","no status")]
	start=f'Under "{header[:60]}", ' if header else "A status of "
	return f"{start}{codes} is read as {kind}{''.join(f', and {c} as {k}' for c, k in rest)}."

def _ambiguous_status(header,failed,unfailed,option):
	say=f"Say which code marks a failure with {option}, or head" if option else "Head"
	return(f"{_status_reading(header, failed, unfailed)} Such a column is also written the other way " f'round. {say} it "Status (1 = failed)" or "Status (0 = failed)".')

def _modes_sentence(header,failed,unfailed,option):
	fix=f"list them with {option}" if option else "write S in place of the others"
	return f"{_status_reading(header, failed, unfailed)} To judge some modes alone, {fix}."

def _unused_statuses(column,fix,option):
	more=f"list the entries that mean a failure with {option}" if option else "write F or S in it"
	return(f"{column} is not used, so every row counts as a failure. If it marks suspensions, use " f"{fix}, and {more}.")

def _empty_inspections(at_first):
	if at_first:return("A failure with no last good inspection is read as found at the first one. If its time " "is exact, enter that time as its inspection too.")
	return("A failure with no last good inspection is read as exact. If it was found at its first " "inspection, enter 0 as its last good one.")

def _doubt(reading,other,passed,confidence):
	if passed is None or confidence is None:return f"{reading}. If {other}, there is no verdict."
	verdict=f"{verdict_word(passed)} at {percent(confidence, against=0.5)}"
	return f"{reading}. If {other}, the verdict is {verdict}."

READING_SENTENCES={
	"doubt":_doubt,
	"columns_read":_columns_read,
	"first_cell_is_header":lambda header,unfailed:(
		f"{header} is read as a header{', and its values as failures' if unfailed else ''}."
	),
	"flag_as_value":lambda flag:(
		f"The {flag} is read as a value. For a status in a single row, write F."
	),
	"unused_counts":lambda column,fix:(
		f"{column} is not used, but looks like counts. If it is, the answer is wrong: use {fix}."
	),
	"unused_interval_ends":lambda column,fix:(
		f"{column} is not used, but looks like one end of an interval. If it is, the answer is "
		f"wrong: use {fix}."
	),
	"unused_statuses":_unused_statuses,
	"stress_not_celsius":lambda column:(
		f"The stress is taken as it stands under {column}, which is not °C."
	),
	"answers_as_outcomes":lambda header,passed:(
		f'Under "{header[:60]}", 1 or yes is read as a {"pass" if passed else "fail"}.'
	),
	"coded_statuses":_status_reading,
	"chosen_statuses":_status_reading,
	"left_censored":lambda header,below:(
		f'Under "{header[:60]}", {first_few(below, " or ")} is read as below the value beside it.'
	),
	"censored_lowest":lambda value:(
		"The censored values are the lowest, but are read as above their figure. If they are "
		f"under a detection limit, write each as <{value:.12g} and leave out the statuses."
	),
	"ambiguous_status":_ambiguous_status,
	"failure_modes":_modes_sentence,
	"passes_as_suspensions":lambda words,fix:(
		f"{first_few(words, ' or ')} is read as a unit that had not failed. If it is a verdict on "
		f"a unit that was run to failure, use {fix}."
	),
	"empty_statuses":lambda failed:(
		f"Rows with an empty status are read as {'failures' if failed else 'suspensions'}."
	),
	"empty_counts":lambda:"Rows with an empty count are read as one unit each.",
	"zero_counts":lambda:"Rows with a count of 0 are skipped.",
	"empty_inspections":_empty_inspections,
	"rows_skipped":lambda place:f"{place}: rows with no value are skipped.",
	"suspended_at_zero":lambda place:(
		f"{place}: a unit suspended at 0 adds nothing, and is left out."
	),
	"closing_zero":lambda place:(
		f"{place}: the 0 that ends the range is read as a result. If that cell is empty, leave it "
		"out of the range, since some versions of Excel pass an empty cell as 0."
	),
	"summary_row":lambda place,label:f"{place}: the {label} row is set aside.",
}

# === words/stress.py
def _p(p_value):return "p < 0.001" if p_value<0.001 else f"p = {p_value:.2g}"

def _outside(ranges):return(f"The stress of use lies outside the stresses with failures, by {ranges:.2g} times their " "range.")

def _groups_left_out(role):
	if role=="mode":return("The failure modes were left out: one line is fitted to them all. A mode that stress " "speeds up less may come first in use. Judge each mode alone, with the other failures " "as suspensions, before you sign.")
	return(f"The {role}s were left out: every unit is taken as independent. If {role}s differ, the " f"confidence is too high, and more so if each stress had its own. Judge each {role} alone, " "or show that they agree, before you sign.")

STRESS_SENTENCES={
	"line_assumed":lambda:"The law is assumed: a check takes three stresses, with repeats.",
	"line_straight":lambda p_value:f"No sign that the line bends ({_p(p_value)}).",
	"line_bends":lambda p_value:(
		f"The line bends ({_p(p_value)}), so the law may not hold at the stress of use. The "
		"highest stress may bring another way of failing. Look at the plot, and leave out that "
		"level if so."
	),
	"scatter_assumed":lambda:(
		"Equal scatter at every stress is assumed: too few failures to check."
	),
	"scatter_alike":lambda p_value:f"No sign that the levels' scatter differs ({_p(p_value)}).",
	"scatter_differs":lambda p_value:(
		f"The levels' scatter differs ({_p(p_value)}), but the answer takes it as the same at "
		"every stress. Look on the probability plot for a level that is not parallel, and check "
		"how its units failed."
	),
	"rises_with_stress":lambda:(
		"The fitted values rise with the stress, and a life should fall. Check that the stresses "
		"stand beside the right results, and that the stress is what causes the failures."
	),
	"stress_within":lambda:"The stress of use lies within the stresses with failures.",
	"some_stress_reach":_outside,
	"far_stress":lambda ranges:(
		f"Far outside the test. {_outside(ranges)} Out there the answer rests on the law alone. "
		"Support it with field data, or test nearer to use."
	),
	"groups_left_out":_groups_left_out,
	"misses_in_use":lambda missed,units:(
		f"The results contradict this pass: of {counted(units, 'unit')} tested at the stress of "
		f"use, {missed:,.0f} missed the limit. That is more than the requirement allows. Check "
		"the law before you sign."
	),
	"test_nearer_use":lambda:(
		"The product may well comply, but it takes more results to show it. Failures at the "
		"stress nearest to use help most."
	),
}

# === words/findings.py
SENTENCES={**CAPABILITY_SENTENCES,**READING_SENTENCES,**FILE_SENTENCES,**DIAGNOSTIC_SENTENCES,**DECISION_SENTENCES,**PATTERN_SENTENCES,**GROUP_SENTENCES,**LIFE_SENTENCES,**FIELD_SENTENCES,**STRESS_SENTENCES,**DIMENSION_SENTENCES,}

def sentence(finding):return SENTENCES[finding.code](**finding.figures)

def sample_reading(sample):
	units=data_words(sample)if sample.pass_fail or sample.has_intervals else sample.describe()
	readings=" ".join(map(sentence,reading_findings(sample)))
	return f"{units}. {readings}" if readings else units

# === words/verdict.py
def said(finding):return sentence(finding)if finding else ""

def conclusion(verdict):
	asked,answer=verdict.question,verdict.exact
	required=asked.required.confidence
	return(f"The data {'show' if answer.passed else 'do not show'} compliance: the confidence that at " f"least {percent(asked.reliability, finer=2)} of units{_scope(verdict)} " f"{_must(verdict)} is " f"{percent(answer.confidence, required)}, and {full_percent(required, answer.confidence)} " "is required.")

def _scope(verdict):
	lots=verdict.model.lots
	if lots is None:return ""
	return(" in lots to come" if verdict.future is verdict else f" in the {lots.count:,} lots tested")

def covers(verdict):
	model,lots=verdict.model,verdict.model.lots
	if lots and model is lots.to_come:return f"The verdict covers lots to come, if they are made as these {lots.count:,} were."
	if lots:return f"The verdict covers the {lots.count:,} lots tested together, not lots to come."
	if isinstance(model,GroupModel):
		groups=counted(model.study.groups,GROUP_NOUNS[model.name])
		return f"The {groups} are taken as typical of production."
	return "Each row is taken as a separate unit, typical of production."

def structure_words(verdict):return " ".join(sentence(each)for each in verdict.structure if each.severity==Severity.NOTE)

def unit_words(model):
	words=data_words(model.sample)
	if isinstance(model,GroupModel)and model.name!=FUTURE_LOTS:
		sizes=np.bincount(model.study.codes,model.sample.counts)
		each=" to ".join(f"{size:,.0f}" for size in np.unique([sizes.min(),sizes.max()]))
		groups=counted(sizes.size,GROUP_NOUNS[model.name])
		words=(f"{groups}, {each} readings each" if model.name==REPEATS else f"{words}, in {groups} of {each}")
	return f"{words}, from {model.lots.count:,} lots" if model.lots else words

def _must(verdict):
	limits=verdict.question.limits
	if verdict.study.sample.pass_fail:return "pass"
	if limits.side==BOTH:return f"lie between {figure(limits.lower)} and {figure(limits.upper)}"
	if limits.side==LOWER:return f"{'reach' if verdict.decider == COUNT else 'exceed'} {figure(limits.lower)}"
	return f"stay below {figure(limits.upper)}"

def fallback(verdict):
	offers=[]
	if verdict.limits:offers.append(_limit_words(verdict.limits,verdict.question.limits))
	if verdict.reliability:
		shown=percent(verdict.reliability,verdict.question.reliability,down=True)
		offers.append(f"a reliability of {shown}")
	if verdict.exact.passed or not offers:return ""
	return f"At the required confidence, the data do support {', or '.join(offers)}."

def _limit_words(limits,asked):
	ends=[figure(end,side,asked.ends[side])for side,end in limits.ends.items()]
	return f"limits of {' and '.join(ends)}" if len(ends)>1 else f"a limit of {ends[0]}"

def advice_words(verdict):
	future,advice=verdict.future,verdict.advice
	if advice and future and future.advice and future.advice.code=="more_groups":advice=future.advice
	return said(advice)

def whole_next_step(verdict):
	if not verdict.exact.passed:
		for outlier in(each.figures for each in verdict.warnings if each.code=="outlier"):
			if outlier["then"]>=verdict.question.required.confidence:return(f"{outlier['place']}: first check {figure(outlier['value'])} for a typing or " "test error, since the data fail only because of it. If it is real, find its " "cause.")
		return " ".join(filter(None,[advice_words(verdict),said(verdict.as_dimension),fallback(verdict)]))
	if(future:=verdict.future)and future.advice:return f"No more testing is needed for the lots tested. {sentence(future.advice)}"
	if verdict.warnings:return("No more testing is needed, if the warnings can be answered. Read them before you sign.")
	return "No more testing is needed."

def verdict_notes(verdict):
	notes=verdict.notes
	if verdict.stood_in:notes=[*notes,verdict.why]
	return " ".join([*map(sentence,notes),structure_words(verdict)]).strip()

# === words/record.py
def count_record(model,decider):
	sample=model.sample
	record={"Data":unit_words(model),"Kind":sample.kind,"Units":sample.units}
	if sample.pass_fail:return record
	return record|{"Failures":sample.failures,"Suspensions":sample.suspensions,"Smallest":float(sample.values.min()),"Largest":sample.largest,"Decimals":decimal_places(sample.values),"Timed":int(model.timed(decider)),}

def fit_record(study,decider):
	record={}
	if fit:=study.drawn_fit(decider):record|={"Paper":fit.family.name,"Location":fit.location,"Scale":fit.scale}
	if(fit:=study.candidates.fits.get(WEIBULL.name))and abs(fit.location)<700:record|={"Slope":1/fit.scale,"Theta":math.exp(fit.location)}
	return record

def verdict_record(verdict):
	asked=verdict.question
	supported=verdict.limits.ends if verdict.limits else{}
	counts=[*count_record(verdict.model,verdict.decider).items()]
	return{
		"Verdict":verdict_word(verdict.exact.passed),
		"Confidence":verdict.exact.confidence,
		"Conclusion":conclusion(verdict),
		"Required confidence":asked.required.confidence,
		"Distribution":DISTRIBUTION_TITLES[verdict.decider],
		"Why":sentence(verdict.why),
		**dict(counts[:3]),
		"Misses":int(verdict.study.count.sure_misses(asked.limits)),
		"Contradicted":int(verdict.model.refutes(asked)),
		**dict(counts[3:]),
		"Lower limit supported":supported.get(LOWER),
		"Upper limit supported":supported.get(UPPER),
		"Reliability supported":verdict.reliability,
		"Next step":whole_next_step(verdict),
		"Notes":" ".join(map(sentence,verdict.notes)),
		"Note 1 code":next((note.code for note in verdict.notes),None),
		"Model":model_name(verdict),
		"Covers":covers(verdict),
		"Structure":structure_words(verdict),
		"Lots to come confidence":verdict.future.exact.confidence if verdict.future else None,
	}

def model_name(verdict):
	model=verdict.model
	return "lots" if model.lots and model.name==Model.name else model.name

def fitted_warnings(verdict,rows):
	warnings=verdict.warnings
	groups=[[each]for each in warnings[:rows-1]]+[warnings[rows-1:]]
	return[(group[0].code," ".join(map(sentence,group)))for group in groups if group]

def warning_record(verdict,rows):
	warnings=fitted_warnings(verdict,rows)
	record={"Warnings":len(warnings)}
	for number,(code,text)in enumerate(warnings,1):record|={f"Warning {number}":text,f"Warning {number} code":code}
	return record

def shape_record(verdict):
	study,asked=verdict.study,verdict.question
	record=fit_record(study,verdict.decider)
	for name,family in FAMILIES.items():
		if name in verdict.shapes:
			record[f"{family.title} confidence"]=verdict.shapes[name].confidence
			record[f"{family.title} plausible"]=int(name in study.candidates.plausible)
	if verdict.future is verdict:return record
	by_count=study.count.evidence(asked.limits,asked.reliability)
	return record|{f"{DISTRIBUTION_TITLES[COUNT]} confidence":to_confidence(by_count)}

def method_record(verdict):
	record={"Required evidence":verdict.question.required.evidence}
	for name,answer in verdict.answers.items():
		record[f"{METHOD_TITLES[name]} confidence"]=answer.confidence
		record[f"{METHOD_TITLES[name]} evidence"]=answer.evidence
		record[f"{METHOD_TITLES[name]} verdict"]=verdict_word(answer.passed)
	return record|{"Bulletin formulas":said(verdict.review.bulletin_note)}

def check_record(verdict):
	fit=verdict.review.fit
	return{"Fit p-value":fit.figures.get("p_value")if fit else None,"Fit check":said(fit),"Reach":said(verdict.review.reach),}

GROUP_COLUMNS=(*("Group","Units","Failures","Mean","Standard deviation","Least","Greatest"),*("Slope","Theta","Share of risk","Confidence","Verdict"),)

def moment_record(sample):
	if not sample.complete:return{}
	mean,deviation=sample_moments(sample.values,sample.counts)
	return{"Mean":mean,"Standard deviation":deviation}

def group_record(row):
	sample=row.sample
	record=dict.fromkeys(GROUP_COLUMNS)|moment_record(sample)|{"Share of risk":row.risk}
	record|={"Group":row.name,"Units":sample.units,"Failures":sample.failures}
	if sample.failures and not sample.pass_fail:
		failures=sample.failure_values
		record|={"Least":float(failures.min()),"Greatest":float(failures.max())}
	if row.line:record|={"Slope":row.line.slope,"Theta":row.line.theta}
	if row.answer:record|={"Confidence":row.answer.confidence,"Verdict":verdict_word(row.answer.passed)}
	return record

# === udfs/compliance_verdict.py
REPORT_ROWS=34
VERDICT_ROWS=64
SUMMARY_ROWS=16
WARNING_ROWS=8

_ASKED={**ANY_RESULTS,"required_confidence":ARGUMENTS["confidence"],**LIMITS_OR_BLANKS,"chance":open_share("The chance of then passing (default 80%)."),}
_verdict_question=cell_function(**_ASKED)
_UNREAD_SAMPLE=replace(ANY_RESULTS["sample"],read=lambda cells:cells)
_FIRST_CELL=Argument(origin_at,'The address of the first cell, such as "J8", for messages to name cells.')

@func
@_described
@cell_function(**_ASKED|{"sample":_UNREAD_SAMPLE,"first_cell":_FIRST_CELL})
def VERDICT_TABLE(sample,lower,upper,reliability,required_confidence,distribution,slope=None,first_cell=None,future_lots=False,):
	"""A labelled table of all that a verdict sheet shows, for one limit or two and any shape."""
	with naming("sample"):read=read_sample(sample,first_cell or RANGE_ORIGIN)
	model,limits=model_of(read,lower,upper,distribution,slope,future_lots=future_lots)
	verdict=judge(model,Question(limits,reliability,Answer.at(required_confidence)))
	first,rest=verdict_record(verdict),shape_record(verdict)|method_record(verdict)
	rest|=check_record(verdict)|{"Version":__version__}
	for label in("Exact confidence",*(f"{title} verdict" for title in METHOD_TITLES.values())):rest.pop(label,None)
	room=VERDICT_ROWS-1-sum(value not in(None,"")for value in(first|rest).values())
	warnings=warning_record(verdict,min(WARNING_ROWS,room//2))
	return labelled((first|warnings|rest).items(),VERDICT_ROWS)

@func
@_described
@cell_function(**ANY_RESULTS)
def SAMPLE_SUMMARY(sample,distribution="weibull"):
	"""A labelled table of a sample's counts and maximum likelihood fit. It needs no requirement."""
	model=IndependentUnits(Study(sample,LOWER,distribution))
	record=count_record(model,model.deciders[0])|fit_record(model.study,model.deciders[0])
	return labelled((record|moment_record(sample)).items(),SUMMARY_ROWS)

@func
@_described
@_verdict_question
def COMPLIANCE_REPORT(sample,limit,reliability,side,required_confidence,slope=None,distribution="weibull",):
	"""A labelled table: the verdict, every method's answer, the next step and any warnings."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	question=Question(limits,reliability,Answer.at(required_confidence))
	verdict=judge(model,question,every_shape=False)
	whole,advice=verdict_record(verdict),verdict.advice
	data=whole["Data"]if sample.pass_fail else sample.describe()
	record={
		**{label:whole[label]for label in("Verdict","Conclusion")},
		"Data":". ".join(filter(None,[data,verdict_notes(verdict)])),
		"Required confidence":required_confidence,
		**method_record(verdict),
		"Limit supported":verdict.limits.ends[model.study.side]if verdict.limits else None,
		"Reliability supported":verdict.reliability,
		"Extra units":advice.figures["units"]if advice and advice.code=="test_more" else None,
		"Next step":advice_words(verdict),
		"Or ask for less":fallback(verdict),
		**check_record(verdict),
	}
	record|={f"Warning {n}":text for n,(_,text)in enumerate(fitted_warnings(verdict,WARNING_ROWS),1)}
	return labelled(record.items(),REPORT_ROWS)

@func
@_described
@_verdict_question
def EXTRA_UNITS(sample,limit,reliability,confidence,side,chance=USUAL_CHANCE,slope=None,distribution="weibull",):
	"""How many more units to run to failure for that chance of reaching the exact confidence."""
	model,limits=model_on_side(sample,limit,side,distribution,slope)
	question=Question(limits,reliability,Answer.at(confidence))
	if question.answer(bare_method(model).evidence(limits,reliability),model.refutes(question)).passed:return 0
	if isinstance(model,GroupModel)and model.deciders!=[COUNT]:units=model.extra_groups(question,chance)
	elif isinstance(model,GroupModel|IndependentUnits):units=units_to_add(model.study,limits,reliability,to_evidence(confidence),chance)
	else:raise InputError("The failure modes' slopes differ, and extra units are planned for one mode only. Give " "the riskiest as the failures, and the others as suspensions.")
	if units is None:
		now=to_confidence(model.method().evidence(limits,reliability))
		raise InputError(f"{beyond_testing(chance, now)} Improve it, ease the requirement, or accept a lower " "chance.")
	return units

# === stats/fit/turnbull.py
_MOST_ROUNDS=2000
_MOST_WORK=50_000_000

def turnbull_points(sample):
	starts=np.where(sample.low<sample.high,np.nextafter(sample.low,np.inf),sample.low)
	ends=np.unique(sample.high)
	places=ends[np.unique(np.searchsorted(ends,starts))]
	first,past=np.searchsorted(places,starts),np.searchsorted(places,sample.high,"right")
	def spread(amounts):
		size=places.size+1
		return(np.bincount(first,amounts,size)-np.bincount(past,amounts,size)).cumsum()[:-1]
	units=spread(sample.counts/(past-first))
	for _ in range(min(_MOST_ROUNDS,_MOST_WORK//starts.size)):
		running=np.append(0,units.cumsum())
		before,units=units,units*spread(sample.counts/(running[past]-running[first]))
		if np.abs(units-before).sum()<1e-7*sample.failures:break
	orders=units.cumsum()
	shown=np.isfinite(places)&(units>0.01)&(orders>0.5)
	return places[shown],benard_rank(orders[shown],sample.units)

# === stats/report/plot_points.py
PLOT_ROWS=100
_RAREST=1e-9
_HUGE=1e300

@dataclass(frozen=True)
class PlotPoints:
	values:Floats
	fractions:Floats
	line_fractions:Floats
	line_values:Floats
	lower:Floats
	upper:Floats

def paper_heights(family,fractions):return family.base.upper_quantile(np.log1p(-fractions))

def paper_fractions(family,heights):
	fractions=-np.expm1(family.base.log_sf(heights))
	return fractions

def plotted_failures(sample,ranks,family):
	values,fractions=(ranks.values,ranks.fractions)if ranks else turnbull_points(sample)
	heights=paper_heights(family,fractions)
	if heights.size<=PLOT_ROWS:return values,fractions
	picks=np.unique(np.searchsorted(heights,np.linspace(heights[0],heights[-1],PLOT_ROWS)))
	return values[picks],fractions[picks]

def bound_curve(engine,family,heights,evidence):
	solved=(heights if isinstance(engine,IntegralMethod)else np.append(heights[:-1:3],heights[-1]))
	side=engine.side
	bounds=np.full(solved.size,-side*math.inf)
	for row,fraction in enumerate(paper_fractions(family,solved).tolist()):
		with suppress(InputError):
			reliability=1-fraction if side==LOWER else fraction
			bounds[row]=engine.limit(reliability,evidence).ends[side]
	return family.restore(np.interp(heights,solved,family.transform(drawable(family,bounds))))

def drawable(family,values):return values.clip(1/_HUGE if family.logged else-_HUGE,_HUGE)

def plot_points(sample,family,method,evidence):
	study=Study(sample,LOWER,family.name)
	ranks=None if sample.has_intervals else rank_failures(sample)
	points=np.array(plotted_failures(sample,ranks,family))
	middle=float(paper_heights(family,points[1]).mean())
	ends=np.arcsinh((paper_heights(family,np.array([_RAREST,1-_RAREST]))-middle)/2)
	heights=middle+2*np.sinh(np.linspace(ends[0],ends[1],PLOT_ROWS))
	if family is WEIBULL and ranks:
		fit=fit_weibull(sample,method,ranks)
		line=fit.theta*np.exp(heights/fit.slope)
	else:line=study.fit(family.name).value(heights)
	points=np.pad(points,((0,0),(0,PLOT_ROWS-points.shape[1])),mode="edge")
	grouped=choose_model(sample,LOWER,family.name).study
	if grouped.deciders==[COUNT]:raise InputError("These groups are too few or too alike for bounds. Add results.")
	lower,upper=(outermost([bound_curve(e,family,heights,evidence)for e in engines],axis=0) for outermost,side in((np.min,LOWER),(np.max,UPPER)) for engines in[grouped.on_side(side).engines(family.name)])
	fractions=paper_fractions(family,heights)
	return PlotPoints(points[0],points[1],fractions,drawable(family,line),lower,upper)

# === udfs/data_and_fit.py
FIT_ROWS=10
_SHAPES_HEADER=["Distribution","Location","Scale","Log-likelihood","Fit p-value","Plausible","Slope","Theta",]

_fit_question=cell_function(sample=sample_argument(SAMPLE_HELP,Sample.require_numbers,Sample.require_positive))

@func
@_described
@cell_function(order=from_one("The failure's order, from 1 to n. It may be fractional."))
def MEDIAN_RANK(order,n):
	"""Benard's median rank, (order - 0.3) / (n + 0.4)."""
	if order>n:raise InputError(f"order ({order:g}) is above n ({n}). Check that they are not swapped.")
	return benard_rank(order,n)

@func
@_described
@cell_function()
def WEIBULL_RANKS(sample):
	"""A table of each failure, its order adjusted for suspensions, and its median rank."""
	if not sample.failures:raise InputError(f"Only failures have ranks, and the sample has {sample.describe()}.")
	ranks=rank_failures(sample)
	rows=np.column_stack([ranks.values,ranks.orders,ranks.fractions]).tolist()
	return[["Value","Order","Median rank"],*rows]

@func
@_described
@_fit_question
def WEIBULL_SLOPE(sample,method="rry"):
	"""The fitted Weibull slope b, also called the shape or beta."""
	return fit_weibull(sample,method).slope

@func
@_described
@_fit_question
def WEIBULL_THETA(sample,method="rry"):
	"""The fitted characteristic life theta, also called the scale or eta."""
	return fit_weibull(sample,method).theta

@func
@_described
@_fit_question
def WEIBULL_FIT(sample,method="rry"):
	"""A labelled table of the fit: slope, theta, counts, B10, median, mean and goodness of fit."""
	ranks=rank_failures(sample)if sample.rankable else None
	fit=fit_weibull(sample,method,ranks)
	rows=[["Slope",fit.slope],["Theta",fit.theta],["Method",method],["Failures",sample.failures],["Suspensions",sample.suspensions],["B10",b_life(0.1,fit.slope,fit.theta)],["Median",b_life(0.5,fit.slope,fit.theta)],["Mean",mean_life(fit.slope,fit.theta)],]
	if ranks:rows+=[["R squared",plot_r_squared(sample,ranks)],["Fit p-value",fit_p_value(ranks)]]
	return labelled(rows,FIT_ROWS)

@func
@_described
@cell_function(sample=ANY_RESULTS["sample"])
def DISTRIBUTION_FIT(sample):
	"""A table of the Weibull, lognormal and normal fits, and which the data leave plausible."""
	study=Study(sample,LOWER,UNKNOWN)
	rows=[list(_SHAPES_HEADER)]
	if not study.candidates.fits:require_fit(sample,NORMAL)
	for name,family in FAMILIES.items():
		row=[family.title,None,None,None,None,"no",None,None]
		if fit:=study.candidates.fits.get(name):
			row[1:5]=fit.location,fit.scale,fit.log_likelihood,fit_p_value(study.ranks,family)
			row[5]="yes" if name in study.candidates.plausible else "no"
			if family is WEIBULL:row[6:]=astuple(as_weibull(fit))
		rows.append(["" if cell is None else cell for cell in row])
	return rows

@func
@_described
@cell_function(sample=ANY_RESULTS["sample"],confidence=open_share("The confidence of each one-sided bound (default 90%)."),distribution=Argument(ARGUMENTS["distribution"].read,'The paper: "weibull" (default), "lognormal" or "normal".'),)
def WEIBULL_PLOT(sample,method="rry",confidence=0.9,distribution="weibull"):
	"""A table of chart coordinates: the failures, the fitted line, and exact bounds on life."""
	if distribution not in FAMILIES:raise InputError('distribution: a plot needs a shape. Use "weibull", "lognormal" or "normal", such as ' "the Paper row of VERDICT_TABLE.")
	if FAMILIES[distribution].logged:sample=censor_zeros(sample)
	with naming("sample"):require_fit(sample,FAMILIES[distribution])
	points=plot_points(sample,FAMILIES[distribution],method,to_evidence(confidence))
	header=["Value","Fraction failed","Line fraction","Line value","Lower bound","Upper bound",]
	return[header,*np.column_stack(list(vars(points).values())).tolist()]

@func
@_described
@cell_function()
def WEIBULL_BLIFE(fraction,slope,theta):
	"""The life by which that fraction has failed."""
	return b_life(fraction,slope,theta)

@func
@_described
@cell_function()
def WEIBULL_RELIABILITY(x,slope,theta):
	"""The share of units that outlast x."""
	return math.exp(-cumulative_hazard_at(x,slope,theta))

@func
@_described
@cell_function()
def WEIBULL_ENTROPY(x,slope,theta):
	"""The entropy, or cumulative hazard, at x: -ln R."""
	return cumulative_hazard_at(x,slope,theta)

@func
@_described
@cell_function()
def WEIBULL_MEAN(slope,theta):
	"""The mean of a Weibull distribution."""
	return mean_life(slope,theta)

@func
@_described
@cell_function()
def WEIBULL_SKEWNESS(slope):
	"""The skewness of a Weibull distribution."""
	return weibull_skewness(slope)

@func
@_described
@cell_function()
def WEIBULL_VERSION():
	"""The version of the Weibull Evidence code that is calculating this workbook."""
	return __version__

# === intake/dimensions/labels.py
_TOL=r"(?:tol(?:erance|eranz)?|abma(?:ss|ß))"
_LIMIT=r"(?:(?:spec\w*?|tol\w*?)?limit|spec)"
_LABEL_ROLES={
	"nominal":r"nom(inal)?(value|size)?|target|soll(wert)?|nenn(ma(ss|ß)|wert)",
	"both":rf"(±|\+-)?{_TOL}(±|\+-)?|±|\+-",
	"plus":rf"(\+|plus|u|up|upper|hi|high|o|oberes?){_TOL}|{_TOL}(\+|plus|up|upper|high)|\+|plus",
	"minus":rf"(-|minus|l|lo|low|lower|unteres?){_TOL}|{_TOL}(-|minus|low|lower)|minus",
	"upper":rf"u[st]l|osg|upper|atmost|(upper|high|max){_LIMIT}",
	"lower":rf"l[st]l|usg|lower|atleast|(lower|low|min){_LIMIT}",
	"max":r"max(imum)?",
	"min":r"min(imum)?",
	"unit":r"units?|uom|einheit",
	"name":r"(char(acteristic)?|feature|dim(ension)?|balloon)(name|no|#)?|name|description|axis"
	r"|parameter|requirement|merkmal",
	"id":r"id",
	"value":r"(act(ual)?|meas(ured)?)(value)?|measurement|value|reading|ist(wert)?|messwert",
	"Lot":r"(lot|batch|heat)(no|nr|number|id|#)?|charge",
	"Subgroup":r"subgroup(no|nr|number|id|#)?",
	"Serial":r"serial(no|nr|number|#)?|sn",
	"Part":r"(part|sample|piece|specimen|teil)(n[bor]|number|id|#)?|n[or]|#",
	"group":r"cavity|nest|operator|inspector|shift|machine|station|fixture",
	"remark":r"(comment|note|remark)s?|bemerkung",
	"result":r"(overall)?(result|status|verdict|judge?ment)|passfail|oknok",
	"setting":r"date(time)?|time(stamp)?|temp(erature)?|order|run|trial",
	"summary":r"pp|xbar|dev(iation)?|out(of)?(tol\w*|spec)|oot",
}
TOLERANCES=("both","plus","minus","upper","lower")
SPECIFICATION=("nominal",*TOLERANCES)
EXTREMES={"min":"lower","max":"upper"}
PART_ROLES=("Serial","Part")
SAMPLE_ROLES=("Lot","Subgroup",*PART_ROLES)

def label_role(cell):return _text_role(cell)if isinstance(cell,str)and len(cell)<60 else ""

@lru_cache(1024)
def _text_role(text):
	text=text.strip().replace("\u2212","-").replace("\u2013","-")
	key=re.sub(r"[(\[][^+-]*[)\]]|(?<=\w)-(?=\w)|[^\w+±#-]|_","",text.lower())
	role=next((role for role,form in _LABEL_ROLES.items()if re.fullmatch(form,key)),"")
	summary=SUMMARY_LABEL.fullmatch(text)or SHORT_SUMMARY_LABEL.fullmatch(text)
	return role or("summary" if summary else "")

# === intake/dimensions/listing.py
RowAndColumn=tuple[int,int]

@dataclass
class ListedDimension:
	name:str
	named_at:RowAndColumn
	column:int
	rows:Sequence[int]
	stated:list[tuple[str,RowAndColumn]]

@dataclass
class DimensionListing:
	columns:Sequence[Cells]
	origin:CellOrigin
	top:int=0
	dimensions:list[ListedDimension]=field(default_factory=list)
	others:dict[int,str]=field(default_factory=dict)
	aside:list[int]=field(default_factory=list)
	def cell(self,at):return self.columns[at[1]][at[0]]
	def row(self,row):return[column[row]for column in self.columns]
	def filled_rows(self):
		rows=enumerate(zip(*self.columns,strict=True))
		return[row for row,cells in rows if not all(map(is_blank,cells))]
	def error(self,at,cause):return self.origin.error(*at,cause)

def is_stated(cell):return cell_text(cell).strip("-\u2013\u2014")!=""

def joined_name(cells):return " ".join(dict.fromkeys(filter(None,map(cell_text,cells))))

# === intake/dimensions/long_form.py
def list_long_form(table,header,value):
	heads=table.row(header)
	roles=[*map(label_role,heads)]
	if not{*roles}&{*TOLERANCES}:roles=[EXTREMES.get(role,role)for role in roles]
	naming=[c for c,role in enumerate(roles)if role==("name" if "name" in roles else "id")]
	if not naming:
		cause='no column names the dimensions. Head that column "Characteristic".'
		raise table.error((header,0),cause)
	stating=[c for c,role in enumerate(roles)if role in(*SPECIFICATION,"unit")]
	parts=[table.columns[c]for c,role in enumerate(roles)if role in PART_ROLES]
	table.top=header+1
	table.others={c:"Part" if roles[c]=="id" and not parts else joined_name([head]) for c,head in enumerate(heads) if c not in(value,*naming,*stating)and not all(map(is_blank,table.columns[c]))}
	rows_of=defaultdict(list)
	readings,name_of=table.columns[value],cache(lambda*cells:joined_name(cells))
	for row in table.filled_rows():
		reading=readings[row]
		if reading==heads[value]:continue
		summary=any(label_role(part[row])in("summary",*EXTREMES)for part in parts)
		units=row==header+1 and is_unit_row(table.row(row))
		listed=not is_blank(reading)or any(looks_numeric(table.columns[c][row])for c in stating)
		if row<header or summary or units or not listed:table.aside.append(row)
		else:rows_of[name_of(*(table.columns[c][row]for c in naming))].append(row)
	for name,rows in _respelled_as_one(table,rows_of,stating).items():
		stated=[(roles[c],(row,c)) for c in stating for row in sorted({table.columns[c][row]:row for row in rows[::-1]}.values()) if is_stated(table.columns[c][row])]
		table.dimensions.append(ListedDimension(name,(rows[0],naming[0]),value,rows,stated))

def _respelled_as_one(table,rows_of,stating):
	alike=defaultdict(list)
	for name,rows in rows_of.items():
		spelling=normalize("NFKC",name).casefold().rstrip(".")
		alike[(spelling,*(table.columns[c][rows[0]]for c in stating))].append(name)
	return{" / ".join(names):sorted(row for name in names for row in rows_of[name]) for names in alike.values()}

# === stats/core/dimension.py
@dataclass(frozen=True)
class Dimension:
	name:str
	unit:str=""
	lower:float|None=None
	upper:float|None=None
	sample:Sample|None=None
	problem:str=""

# === intake/dimensions/marks.py
_LIKE_A_READING=re.compile(r"\W*\d+[.,]\d+(?![.,]?\d)")

def unexplained_marks(table,found):
	marks=_marks_in_rows(table)+_marks_in_columns(table)
	if not marks:return[]
	parts=[table.columns[c]for c,name in table.others.items()if label_role(name)in PART_ROLES]
	def part_of(row):return parts[0][row]if parts and not is_blank(parts[0][row])else(row,)
	bad_parts,bad_columns=set(),set()
	for listed,dimension in zip(table.dimensions,found,strict=True):
		cells=table.columns[listed.column]
		for row in(row for row in listed.rows if _is_miss(cells[row],dimension,table.origin)):
			bad_parts.add(part_of(row))
			bad_columns.add(listed.column)
	for row,column in marks:
		if part_of(row)not in bad_parts and column not in bad_columns:
			cause=(f"{quoted_cell(table.cell((row, column)))} is not read, and may tell of a bad " "part. Enter that part's reading below the tolerances, or else clear this cell.")
			return[Dimension("Remarks",problem=str(table.error((row,column),cause)))]
	return[]

def _marks_in_rows(table):
	reading_columns=sorted({listed.column for listed in table.dimensions})
	marks=[]
	for row in table.aside:
		cells=table.row(row)
		figures=[]if any(map(label_role,cells))else reading_columns
		if row>=table.top:
			marks+=[(row,c)for c,cell in enumerate(cells)if _says_failure(cell)]
			marks+=[(row,c)for c in figures if _LIKE_A_READING.match(cell_text(cells[c]))]
		elif sum(map(looks_numeric,cells))>1:
			figures=[c for c in figures if looks_numeric(cells[c])]
			marks+=[(row,figures[0])]if 2*len(figures)>len(reading_columns)else[]
	return marks

def _marks_in_columns(table):
	marks=[]
	for c,header in table.others.items():
		column=table.columns[c]
		if failures:={cell for cell in{*column}if _says_failure(cell)}:marks+=[(row,c)for row in range(table.top,len(column))if column[row]in failures]
		if label_role(header)=="remark":marks+=[(row,c) for listed in table.dimensions for row in listed.rows if is_blank(table.columns[listed.column][row])and not is_blank(column[row])]
	return marks

def _says_failure(cell):
	if not isinstance(cell,str)or len(cell)<2 or label_role(cell):return False
	return outcome_of(cell)is False or tells_of_failure(cell)

def _is_miss(cell,dimension,origin):
	if outcome_of(cell)is not None:return outcome_of(cell)is False
	try:read=read_results([cell],0,0,origin)
	except InputError:return False
	below=dimension.lower is not None and read.low[0]<dimension.lower
	return bool(below or(dimension.upper is not None and read.high[0]>dimension.upper))

# === intake/dimensions/tolerances.py
@dataclass(frozen=True)
class StatedFigures:
	figures:dict[str,Decimal]
	cells:dict[str,RowAndColumn]
	@property
	def convention(self):
		minus,plus=self.figures.get("minus",0),self.figures.get("plus")
		if minus<0:return "signed"
		return "sizes" if minus>0 and plus is not None and minus>=plus else ""

def stated_figures(table,dimension):
	found={}
	cells={}
	for role,at in dimension.stated:
		cell=table.cell(at)
		entry=cell_text(cell).lower()if role=="unit" else _stated_number(table,at,role)
		if found.setdefault(role,entry)!=entry:raise table.error(at,f"{quoted_cell(cell)} differs from {quoted_cell(table.cell(cells[role]))}, given " "earlier for this dimension. Correct it, or give the two different names.",)
		cells.setdefault(role,at)
	return StatedFigures({k:x for k,x in found.items()if isinstance(x,Decimal)},cells)

def _stated_number(table,at,role):
	cell=table.cell(at)
	if isinstance(cell,str)and role=="both":cell=cell.strip().removeprefix("±").removeprefix("+/-")
	if cell_text(cell).endswith("%")and role in("both","plus","minus"):
		cause="may be a share of the nominal. Give it in the unit of the readings."
		raise table.error(at,f"{quoted_cell(cell)} {cause}")
	try:return Decimal(repr(read_number(cell,table.origin)))
	except InputError as error:raise table.error(at,str(error))from None

def stated_limits(table,stated,conventions):
	figures,cells,notes=dict(stated.figures),dict(stated.cells),[]
	if "both" in figures:
		for role,sign in(("plus",1),("minus",-1)):
			if role not in figures:figures[role],cells[role]=sign*figures["both"],cells["both"]
	for role,end in(("plus","upper"),("minus","lower")):
		if role not in figures or(end in figures and "nominal" not in figures):continue
		if "nominal" not in figures:
			cause="the tolerance has no nominal. Give one, which is 0 for a form or a position."
			raise table.error(cells[role],cause)
		nominal,offset=figures["nominal"],figures[role]
		if end in figures:
			if figures[end]not in(nominal+offset,nominal-offset):
				cause="the limit differs from the nominal and tolerance. Correct one of them."
				raise table.error(cells[end],cause)
			continue
		if role=="minus" and "minus" in stated.figures and offset:
			offset=_signed_tolerance(table,stated,conventions)
			if stated.figures[role]>0:notes.append(noted("tolerance_sign",below=offset<0))
		figures[end],cells[end]=nominal+offset,cells[role]
	lower,upper=(float(figures[end])if end in figures else None for end in("lower","upper"))
	if lower is not None and upper is not None and lower>=upper:raise table.error(cells["lower"],f"the lower limit, {cell_text(lower)}, is not below the upper, {cell_text(upper)}. " "Correct the tolerances, or remove a dimension that has none.",)
	return lower,upper,notes

def _signed_tolerance(table,stated,conventions):
	minus,plus=stated.figures["minus"],stated.figures.get("plus")
	if conventions=={"sizes"}:return-minus
	if minus<0 and("sizes" not in conventions or(plus is not None and-minus>=plus)):return minus
	if conventions=={"signed"}and plus is not None:return minus
	size=cell_text(float(abs(minus)))
	raise table.error(stated.cells["minus"],f"the sign of the lower tolerance is in doubt: the limit may be {size} below the nominal " f'or above it. Write each one that lies below as -{size}, or give the limit as "LSL".',)

# === intake/dimensions/wide_form.py
NO_TOLERANCES=('No tolerances were found. Label their rows or columns "Nominal", "Upper tol" and "Lower tol", ' 'or "LSL" and "USL".')
_NAMING=("name","id",*PART_ROLES)
_NO_PART=("summary","result","remark",*EXTREMES)

def list_wide_form(table,label):
	labels=table.columns[label]
	roles={row:label_role(labels[row])for row in table.filled_rows()}
	_name_lost_labels(table,label,roles)
	if not{*roles.values()}&{*TOLERANCES}:_take_extremes_as_limits(table,label,roles)
	stating=[row for row in roles if roles[row]in SPECIFICATION]
	specified=[c for c,column in enumerate(table.columns) if any(re.match(r"\W*\d",cell_text(column[row]))for row in stating) and(c>label or not counts_rows(column[stating[0]:]))]
	if not specified:raise InputError(NO_TOLERANCES)
	for row in[row for row in roles if not roles[row]and not is_numbered(labels[row])]:
		if is_unit_row([table.columns[c][row]for c in specified]):roles[row]="unit"
	naming=_naming_rows(table,roles,stating[0],label,specified)
	stating+=[row for row in roles if roles[row]=="unit" and row not in naming]
	table.top=stating[0]
	heads=[table.row(row)for row in naming]
	rest=[row for row in roles if row not in stating and table.row(row)not in heads]
	parts=_part_rows(table,[r for r in rest if roles[r]not in _NO_PART],label,specified)
	table.aside=sorted({*rest}-{*parts})
	names=[joined_name([column[row]for row in naming])for column in table.columns]
	uses=Counter(names)
	for c,(name,column)in enumerate(zip(names,table.columns,strict=True)):
		stated=[(roles[row],(row,c))for row in stating if is_stated(column[row])]
		entries=[]if c in specified else[column[r]for r in parts if not is_blank(column[r])]
		measured=any(map(is_result,entries))or(name and not entries)
		if c in specified or(c>min(label,*specified)and c!=label and measured and not label_role(name)):
			if not name or uses[name]>1:name=f"{name or 'Dimension'} ({len(table.dimensions) + 1})"
			named_at=(naming or stating)[0],c
			table.dimensions.append(ListedDimension(name,named_at,c,parts,stated))
		elif entries:
			is_part=c==label and label_role(name)in("","name","id","unit")
			table.others[c]="Part" if is_part else name

def is_numbered(label):return bool(re.search(r"\d",cell_text(label)))

def _name_lost_labels(table,label,roles):
	lost=[row for row in roles if is_error_cell(table.columns[label][row])]
	if len(lost)==2 and lost[1]==lost[0]+1 and roles.get(lost[0]-1)=="nominal":
		first,second=map(table.row,lost)
		if first==second or any(re.match(r"-[\d.,]",cell_text(cell))for cell in second):
			roles.update({lost[0]:"plus",lost[1]:"minus"})
			return
	if lost:raise table.error((lost[0],label),"the label is an error, as when a spreadsheet takes +Tol or -Tol for a formula. " 'Type "Upper tol" or "Lower tol" in its place, or else the name of the part.',)

def _take_extremes_as_limits(table,label,roles):
	head=[*takewhile(lambda row:not _is_part(table,label,row),roles)]
	if all(roles[row]!="summary" for row in head)and len(head)<len(roles):roles.update({row:EXTREMES[roles[row]]for row in head if roles[row]in EXTREMES})

def _is_part(table,label,row):
	name,*cells=table.row(row)[label:]
	filled=[cell for cell in cells if not is_blank(cell)]
	return is_numbered(name)and 2*sum(map(looks_numeric,filled))>len(filled)

def _naming_rows(table,roles,first,label,specified):
	naming=[]
	full=[row for row in roles if 2*sum(not is_blank(table.columns[c][row])for c in specified)>len(specified) and roles[row]not in(*SPECIFICATION,*_NO_PART)]
	for row in reversed([row for row in full if row<first]):
		words,*cells=(table.columns[c][row]for c in(label,*specified))
		if roles[row]=="unit" and is_unit_row(cells):continue
		labelled=is_blank(words)or roles[row]in("name","id",*(()if naming else PART_ROLES))
		if not labelled and(naming or is_numbered(words)or all(map(looks_numeric,cells))):break
		naming.insert(0,row)
	for row in(row for row in full if row>first and roles[row]!="unit"):
		words,*cells=(table.columns[c][row]for c in(label,*specified))
		if roles[row]not in _NAMING and(naming or words or any(map(is_result,cells))):break
		naming.append(row)
	return naming

def _part_rows(table,rows,label,specified):
	labels=table.columns[label]
	read={row for row in rows if any(is_result(table.columns[c][row])for c in specified)}
	numbered=2*sum(is_numbered(labels[row])for row in read)>len(read)
	parts=[]
	last=max(read,default=0)
	for row in(row for row in rows if row>table.top):
		cells=[table.columns[c][row]for c in specified]
		names=row not in read and not is_numbered(labels[row])and not any(map(is_blank,cells))
		if parts and(label_role(labels[row])in _NAMING or(names and numbered and row<last)):
			cause="a second table starts here. Put its dimensions beside those of the first."
			raise table.error((row,label),cause)
		if numbered and not is_numbered(labels[row]):
			if row in read:raise table.error((row,label),f"{quoted_cell(labels[row])} is no tolerance, and has no number as the parts " "do. If the row is a part, number it. If not, remove it.",)
		elif row in read or is_numbered(labels[row])or not all(map(is_blank,cells)):parts.append(row)
	return parts

# === intake/dimensions/reader.py
_LABEL_ROWS=300

def read_dimensions(columns,origin):
	table=_dimension_listing(columns,origin)
	if not table.dimensions:raise InputError("The table has no dimension. Give each a name, tolerances and readings.")
	conventions=set()
	for listed in table.dimensions:
		with suppress(InputError):conventions.add(stated_figures(table,listed).convention)
	describing=_describing_columns(table)
	notes=_unused_notes(table)
	found=[_read_dimension(table,listed,conventions-{""},describing,notes) for listed in table.dimensions]
	return found+unexplained_marks(table,found)

def tolerance_header(columns):
	for row,cells in zip(range(_LABEL_ROWS),zip(*columns,strict=True),strict=False):
		roles={*map(label_role,cells)}
		stating=roles&{*SPECIFICATION,*EXTREMES}
		if roles&{*SPECIFICATION}and len(stating)>1:return row
		if stating and roles&{"value","result"}and roles&{"name","id"}:return row
	return None

def _dimension_listing(columns,origin):
	table=DimensionListing(columns,origin)
	header=tolerance_header(columns)
	if header is not None:
		roles=[*map(label_role,table.row(header))]
		values=[c for c,role in enumerate(roles)if role=="value"]
		results=(c for c,role in enumerate(roles)if role=="result")
		values=values or[c for c in results if any(map(looks_numeric,columns[c][header:]))]
		if len(values)>1:
			cause="this is a second column of readings. Remove or rename one of the two."
			raise table.error((header,values[1]),cause)
		if values:
			list_long_form(table,header,values[0])
			return table
		if not any(is_numbered(cell)for cell in table.row(header)):raise origin.error(header,0,'no column of readings was found. Head it "Actual".')
		turned=replace(origin,place=lambda row,column:origin.place(header+column,row))
		table=DimensionListing([*zip(*columns,strict=True)][header:],turned)
		list_wide_form(table,0)
		return table
	for label,cells in enumerate(columns):
		if{*map(label_role,cells[:_LABEL_ROWS])}&{*SPECIFICATION,*EXTREMES}:
			list_wide_form(table,label)
			return table
	raise InputError(NO_TOLERANCES)

def _describing_columns(table):
	chosen={}
	for column,header in table.others.items():
		role,cells=label_role(header),table.columns[column]
		if role in PART_ROLES:
			entries=([cells[row]for row in listed.rows]for listed in table.dimensions)
			if all(len({*names})==len(names)or not any(names)for names in entries):continue
		if role in(*SAMPLE_ROLES,"group"):chosen[column]=header if role=="group" else role
	return chosen

def _unused_notes(table):
	rows=[next(cell for cell in table.row(row)if not is_blank(cell))for row in table.aside]
	unused=[name for name in table.others.values()if label_role(name)not in SAMPLE_ROLES]
	labels=[*dict.fromkeys(quoted_cell(each)for each in(*rows,*unused)if each!="")]
	return[noted("not_readings",labels=labels)]if labels else[]

def _read_dimension(table,listed,conventions,describing,notes,):
	unit=next((cell_text(table.cell(at))for role,at in listed.stated if role=="unit"),"")
	found=Dimension(listed.name or "No name",unit.strip("()[]"))
	cells=table.columns[listed.column]
	rows=[row for row in listed.rows if not is_blank(cells[row])]
	try:
		if not listed.name:raise table.error(listed.named_at,"the row names no dimension. Fill in its name.")
		lower,upper,own=stated_limits(table,stated_figures(table,listed),conventions)
		found=replace(found,lower=lower,upper=upper)
		if lower is None and upper is None and not holds_outcomes([cells[row]for row in rows]):
			cause="has no tolerance. Give it one, or remove it if it is not to be judged."
			raise table.error(listed.named_at,f"{quoted_cell(listed.name)} {cause}")
		if not rows:
			cause="has no readings. Add them, or remove it."
			raise table.error(listed.named_at,f"{quoted_cell(listed.name)} {cause}")
		if len(rows)<len(listed.rows):own.append(noted("readings_missing",missing=len(listed.rows)-len(rows)))
		sample=_dimension_sample(table,listed.column,rows,describing)
	except InputError as error:return replace(found,problem=str(error))
	return replace(found,sample=replace(sample,readings=(*notes,*own,*sample.readings)))

def _dimension_sample(table,column,rows,describing):
	headers={column:"Value",**describing}
	columns=[[header,*(table.columns[c][row]for row in rows)]for c,header in headers.items()]
	at=[*headers]
	origin=replace(table.origin,place=lambda row,c:table.origin.place(rows[max(row-1,0)],at[c]))
	read_results(columns[0][1:],1,0,origin)
	return read_sample_columns(columns,origin).sample

# === stats/measurement/dimensions.py
def judge_dimensions(dimensions,reliability,confidence,distribution,future_lots,):
	for dimension in dimensions:
		verdict=None
		try:
			if dimension.sample is not None:
				model,limits=model_of(dimension.sample,dimension.lower,dimension.upper,distribution,future_lots=future_lots,)
				question=Question(limits,reliability,Answer.at(confidence))
				verdict=judge(model,question,every_shape=False)
		except InputError as error:dimension=replace(dimension,sample=None,problem=str(error))
		yield dimension,verdict

# === udfs/dimensions.py
USUAL_LINES=60
DIMENSION_LABELS=[
	*("Name","Unit","Lower","Upper","Units","Mean","Standard deviation","Least"),
	*("Greatest","Ppk","Confidence","Verdict","Next step","Conclusion","Covers","Model"),
	*("Data","Notes","Structure","Distribution","Why","Fit check","Slope","Theta"),
	*("Lower limit supported","Upper limit supported","Reliability supported","Decimals"),
	*("Note 1 code","Warnings","Warning 1 code"),
	*(f"Warning {n + 1}" for n in range(WARNING_ROWS)),
]

@func
@_described
@cell_function(table=Argument(as_columns,"A measuring machine's table: names, tolerances and readings.",is_range=True),first_cell=Argument(origin_at,'The address of the first cell, such as "A1", for messages to name cells.'),)
def DIMENSION_TABLE(table,reliability,confidence,distribution="measurement",first_cell=None,future_lots=False,):
	"""Every dimension of a table judged by its own tolerances: a header, and one row for each."""
	try:dimensions=read_dimensions(table,first_cell or RANGE_ORIGIN)
	except InputError as error:dimensions=[Dimension("The table",problem=str(error))]
	judged=judge_dimensions(dimensions,reliability,confidence,distribution,future_lots)
	rows=[[*DIMENSION_LABELS]]
	for dimension,verdict in judged:
		found=_dimension_record(dimension,verdict)
		rows.append(["" if found.get(label)is None else found[label]for label in rows[0]])
	return padded(rows,dimension_rows(len(dimensions)))

def dimension_rows(dimensions):return max(USUAL_LINES,dimensions)+2

def _dimension_record(dimension,verdict):
	record={"Name":dimension.name,"Unit":dimension.unit,"Lower":dimension.lower,"Upper":dimension.upper,}
	if verdict is None:return record|{"Verdict":"ERROR","Next step":dimension.problem}
	figures=Capability(verdict.model,verdict.question.limits)
	return{**record,**verdict_record(verdict),**fit_record(verdict.study,verdict.decider),**check_record(verdict),"Mean":figures.mean,"Standard deviation":figures.deviation,"Least":figures.least,"Greatest":figures.greatest,"Ppk":figures.ppk,**warning_record(verdict,WARNING_ROWS),}

# === udfs/evidence_scale.py
@func
@_described
@cell_function()
def EVIDENCE_TO_CONFIDENCE(evidence):
	"""The confidence that an amount of evidence stands for."""
	return to_confidence(evidence)

@func
@_described
@cell_function()
def CONFIDENCE_TO_EVIDENCE(confidence):
	"""A confidence as evidence: the natural log of its odds."""
	return to_evidence(confidence)

@func
@_described
@cell_function(z=any_number("Standard deviations from the nominal value."))
def Z_TO_EVIDENCE(z):
	"""A Z-score as evidence, 1.8138 z (1999 bulletin)."""
	return z_evidence(z)

@func
@_described
@cell_function(gain=above_zero("The gain if the product complies."),loss=above_zero("The loss if it does not, as a positive number."),ratio=above_zero("How many times expected gains must exceed expected losses (default 1)."),)
def REQUIRED_EVIDENCE(gain,loss,ratio=1):
	"""The evidence that the money at stake calls for: ln(ratio x loss / gain)."""
	return evidence_needed(gain,loss,ratio)

@func
@_described
@cell_function()
def REQUIRED_RELIABILITY(units):
	"""The reliability needed to sell that many units and expect no failure: n / (n + 1)."""
	return reliability_needed(units)

# === stats/exact/blife_compare.py
_NORMAL_SCORES=np.linspace(-5,5,51)

class _BLife:
	def __init__(self,sample,name,fraction,side):
		with naming(name):require_fit(sample,WEIBULL)
		self.side,self.engine=side,Study(sample,side).engine(WEIBULL.name)
		self.reliability=1-fraction if side==LOWER else fraction
		self.width=self.exceeded(-1)-self.exceeded(1)
	def exceeded(self,evidence):
		try:limits=self.engine.limit(self.reliability,self.side*evidence)
		except InputError:return math.copysign(700,-evidence)
		return math.log(limits.ends[self.side])
	def chance_above(self,log_life):
		limits=Limits.of(math.exp(min(max(log_life,-700),700)),self.side)
		return to_confidence(self.side*self.engine.evidence(limits,self.reliability))

def blife_confidence(first,second,fraction,ratio):
	if 1-fraction==1:raise InputError("fraction: this is too near 0. Use 1e-15 or more.")
	old,new=_BLife(first,"first",fraction,UPPER),_BLife(second,"second",fraction,LOWER)
	evidences=(log_ndtr(_NORMAL_SCORES)-log_ndtr(-_NORMAL_SCORES)).tolist()
	if old.width<new.width:chances=[new.chance_above(old.exceeded(e)+math.log(ratio))for e in evidences]
	else:chances=[1-old.chance_above(new.exceeded(e)-math.log(ratio))for e in evidences]
	mean=float(np.average(chances,weights=np.exp(-(_NORMAL_SCORES**2)/2)))
	return min(mean,1-TABLE_DOUBT)

# === stats/exact/compare.py
def longer_evidence(first,second):
	r1,r2=first.failures,second.failures
	if not(r1 and r2 and(first.shows_slope or second.shows_slope)):raise InputError("Comparing lives needs a failure in each sample and two distinct failure values in " f"one. The first has {first.describe()}; the second {second.describe()}. Test on.")
	posterior=SlopePosterior([PowerSums(first),PowerSums(second)],r1+r2-3)
	shift=log_ratio(second.largest,first.largest)
	def log_chance(longer):
		def log_g(slopes):
			odds=slopes.log_sums[1]-slopes.log_sums[0]+slopes.values*shift
			chance=betainc(r2,r1,expit(odds))if longer else betainc(r1,r2,expit(-odds))
			logs=np.log(np.maximum(chance,1e-300))
			return logs
		return posterior.log_mean(log_g)
	return evidence_of_tails(log_chance,shift>0)

# === udfs/exact_comparisons.py
_GOAL_FRACTIONS=(0.01,0.1,-math.expm1(-1))
_SEPARATE_UNITS={name:sample_argument(ARGUMENTS[name].help,Sample.require_values,Sample.require_positive,require_independent) for name in("sample","first","second")}

@func
@_described
@cell_function(**_SEPARATE_UNITS)
def EXACT_SLOPE_CONFIDENCE(sample,standard):
	"""The exact confidence that the true slope is above the standard. Above 1 means wear-out."""
	return to_confidence(exact_slope_evidence(sample,standard))

@func
@_described
@cell_function(**_SEPARATE_UNITS,side=Argument(ARGUMENTS["side"].read,'Which bound: "lower" or "upper".'))
def EXACT_SLOPE_BOUND(sample,confidence,side):
	"""The exact one-sided bound on the true slope."""
	return exact_slope_bound(sample,to_evidence(confidence),side)

@func
@_described
@cell_function(**_SEPARATE_UNITS)
def EXACT_SLOPE_COMPARE(first,second):
	"""The exact confidence that the second design's true slope exceeds the first's."""
	return to_confidence(steeper_evidence(first,second))

@func
@_described
@cell_function(**_SEPARATE_UNITS)
def EXACT_LIFE_COMPARE(first,second):
	"""The exact confidence that the second design outlasts the first, if they share one slope."""
	return to_confidence(longer_evidence(first,second))

@func
@_described
@cell_function(first=sample_argument(ARGUMENTS["first"].help,require_independent),second=sample_argument(ARGUMENTS["second"].help,require_independent),ratio=above_zero("How many times the first's B-life the second's must exceed (default 1)."),)
def EXACT_BLIFE_COMPARE(first,second,fraction,ratio=1):
	"""The confidence that the second design's B-life exceeds the first's, each with its own slope."""
	return blife_confidence(first,second,fraction,ratio)

@func
@_described
@cell_function(**_SEPARATE_UNITS)
def EXACT_GOAL_CONFIDENCE(sample,goal_slope,goal_theta):
	"""The exact confidence that life beats a goal distribution, if it has the goal's slope."""
	method=bare_method(choose_model(sample,LOWER,"weibull",goal_slope))
	points=[(b_life(q,goal_slope,goal_theta),1-q)for q in _GOAL_FRACTIONS]
	return to_confidence(min(method.evidence(Limits(lower=x),r)for x,r in points))

# === stats/life/competing_risks.py
_LOG_HAZARDS=np.linspace(-21,3.5,4000)

class CompetingRisks:
	def __init__(self,fits):
		self.fits,self.family=fits,fits[0].family
		base=self.family.base
		scores=base.upper_quantile(-np.exp(_LOG_HAZARDS))
		self._y=np.sort(np.concatenate([fit.location+fit.scale*scores for fit in fits]))
		self._hazards=-sum(base.log_sf((self._y-fit.location)/fit.scale)for fit in fits)
	def reliability(self,age):return float(np.prod([1-fit.fraction_below(age)for fit in self.fits]))
	def b_life(self,fraction):return float(self.family.restore(np.interp(-np.log1p(-fraction),self._hazards,self._y)))
	def mean(self):
		middles=self.family.restore((self._y[1:]+self._y[:-1])/2)
		return float(middles@-np.diff(np.exp(-self._hazards)))

# === stats/life/parameters.py
_SCALE_NODES=4000

def mean_score(family,scale):
	if not family.logged:return np.zeros_like(scale)
	return np.asarray(scale/2 if family.base is BELL_CURVE else gammaln(1+scale)/scale)

def mean_bound(posterior,evidence,side):
	fit=posterior.fit
	scores=mean_score(fit.family,posterior.scales)
	def score(margin):return float(mean_score(fit.family,fit.scale))-side*math.sinh(margin)
	def excess(margin):
		above=posterior.share_above(score(margin),scores,side)
		return side*float(logit(min(max(above,1e-12),1-1e-12)))-evidence
	return float(fit.value(score(solve_by_secants(excess,0.0,fit.se_log_scale,edge=20))))

def scale_bound(sample,posterior,evidence,side):
	fit=posterior.fit
	if fit.family is WEIBULL and not sample.has_intervals:return 1/exact_slope_bound(sample,evidence,-side)
	first,last=np.log(posterior.scales[[0,-1]]/fit.scale)
	log_ratios=np.linspace(first,last,_SCALE_NODES)
	shares=np.exp(posterior.normal_approximation(log_ratios,side)[0])
	below=(shares.cumsum()-shares/2)/shares.sum()
	return fit.scale*math.exp(np.interp(expit(-side*evidence),below,log_ratios))

# === stats/life/analysis.py
_B_LIVES={"B1":0.01,"B10":0.1,"B50":0.5}

@dataclass(frozen=True)
class Estimate:
	estimate:float|None=None
	lower:float|None=None
	upper:float|None=None
	@classmethod
	def between(cls,estimate,bound):
		figures=[estimate,math.nan,math.nan]
		for index,side in enumerate((LOWER,UPPER),1):
			with suppress(InputError):figures[index]=bound(side)if bound else math.nan
		return cls(*(float(x)if math.isfinite(x)else None for x in figures))

class LifeAnalysis:
	def __init__(self,sample,confidence,distribution):
		if distribution==COUNT:raise InputError('distribution: a life analysis needs a shape. Use "weibull", "lognormal", "normal" ' 'or "unknown".')
		if confidence>SUREST_SHOWN:raise InputError(f"confidence: give {SUREST_SHOWN:.2%} or less.")
		with naming("sample"):sample.require_numbers()
		self.given,self.confidence=sample,confidence
		self.evidence=to_evidence((1+confidence)/2)
		self.model=choose_model(sample,LOWER,distribution)
		self.study,self.sample=self.model.study,self.model.study.sample
		if self.study.deciders==[COUNT]:raise InputError("sample: a life analysis needs two failures at different ages, and the data have " f"{sample.describe()}. With fewer, find the MTBF, or judge a limit with a known " "slope.")
		self.independent=isinstance(self.model,IndependentUnits)
		self.by_mode=isinstance(self.model,ModesInSeries)
		weibull=self.by_mode and distribution not in FAMILIES
		self.fit=self.study.fit(WEIBULL.name if weibull else self.study.deciders[0])
		self._posteriors={}
	@cached_property
	def modes(self):
		modes={}
		for name,mode in split_modes(self.sample).items():
			with naming(f'mode "{name[:40]}"'):modes[name]=LifeAnalysis(mode,self.confidence,self.fit.family.name)
		return modes
	def figures(self,age):
		found=self._parameters()|{name:self.b_life(share)for name,share in _B_LIVES.items()}
		found["Mean"]=self._mean()
		return found if age is None else found|{"Reliability":self._reliability(age)}
	@cached_property
	def slope(self):
		if self.by_mode or not self.study.can_answer(WEIBULL.name):return Estimate()
		scale=self.study.fit(WEIBULL.name).scale
		return self._plain(1/scale,lambda side:1/self._scale(WEIBULL.name,-side))
	def quantile(self,fraction):
		if self.by_mode:return self._risks.b_life(fraction)
		return float(self.fit.value(self.fit.family.base.quantile(math.log(fraction))))
	def b_life(self,fraction):return Estimate.between(self.quantile(fraction),lambda side:self._limit(self._methods[side],fraction,side))
	def _parameters(self):
		fit,name=self.fit,self.fit.family.name
		labels=("Slope","Theta")if fit.family is WEIBULL else("Location","Scale")
		if self.by_mode:return dict.fromkeys(labels,Estimate())
		def at_location(side):
			fraction=math.exp(fit.family.base.log_cdf(0.0))
			return self._limit(self.study.on_side(side).engine(name),fraction,side)
		if fit.family is WEIBULL:figures=self.slope,self._plain(fit.value(0),at_location)
		else:figures=(self._plain(fit.location,lambda side:float(fit.family.transform(at_location(side)))),self._plain(fit.scale,lambda side:self._scale(name,side)),)
		return dict(zip(labels,figures,strict=True))
	def _mean(self):
		def bound(side):
			posteriors=map(self._posterior,self.study.deciders)
			return side*min(side*mean_bound(each,self.evidence,side)for each in posteriors)
		fit=self.fit
		own=self._risks.mean()if self.by_mode else fit.value(mean_score(fit.family,fit.scale))
		return self._plain(own,bound)
	def _reliability(self,age):
		def bound(side):
			within=self._methods[side].reliability(Limits.of(age,side),self.evidence)
			return within if side==LOWER else 1-within
		own=self._risks.reliability(age)if self.by_mode else 1-self.fit.fraction_below(age)
		return Estimate.between(own,bound)
	@cached_property
	def _risks(self):return CompetingRisks([mode.fit for mode in self.modes.values()])
	@cached_property
	def _methods(self):
		upper:Method[Limits]
		if isinstance(self.model,ModesInSeries)and self.modes:
			modes=[mode.on_side(UPPER)for mode in self.model.modes.values()]
			upper=InSeries([LeastOf([*map(m.engine,m.deciders)])for m in modes],UPPER)
		else:upper=choose_model(self.given,UPPER,self.study.distribution).method()
		return{LOWER:self.model.method(),UPPER:upper}
	def _plain(self,estimate,bound):return Estimate.between(float(estimate),bound if self.independent else None)
	def _limit(self,method,fraction,side):return method.limit(1-fraction if side==LOWER else fraction,self.evidence).ends[side]
	def _scale(self,name,side):return scale_bound(self.sample,self._posterior(name),self.evidence,side)
	def _posterior(self,name):
		if name not in self._posteriors:self._posteriors[name]=LocationScalePosterior(self.sample,self.study.fit(name))
		return self._posteriors[name]

# === stats/life/findings.py
RISING,FALLING,NOT_SHOWN,BY_MODE="rising","falling","not shown","by mode"
_FAR_TIMES=2

def hazard_trend(analysis):
	slope=analysis.slope
	if analysis.by_mode:return BY_MODE
	if slope.lower and slope.lower>1:return RISING
	return FALLING if slope.upper and slope.upper<1 else NOT_SHOWN

def input_doubts(analysis):
	sample=analysis.model.sample
	below_all=Limits(lower=float(sample.values.min()))
	doubts=[each for each in sample.doubts if each.binding and each.reread(sample,below_all)]
	warnings=[warned("life_doubt",words=doubt_in_words(each))for each in doubts]
	return[*warnings,*reading_findings(analysis.sample,analysis.model.allowed_for)]

def life_findings(analysis,age):
	sample,study,shape=analysis.sample,analysis.study,analysis.fit.family.name
	findings=[*input_doubts(analysis),*analysis.model.structure]
	if analysis.by_mode:
		findings+=[noted("life_modes"),*pattern_findings(sample)]
		for name,mode in analysis.modes.items():
			if check_fit(mode.study,shape).severity==Severity.WARNING:findings.append(warned("mode_fits_poorly",mode=name,shape=shape))
	elif analysis.independent:findings+=[*pattern_findings(sample),*population_findings(study),check_fit(study,shape),]
	else:findings.append(warned("life_not_independent"))
	reached={"B50":analysis.quantile(0.5),"the age asked for":age}
	if far:=[name for name,x in reached.items()if x and x>_FAR_TIMES*sample.largest>0]:findings.append(warned("life_far",figures=far,shape=shape))
	if(sample.has_intervals or analysis.model.timed(shape))and not analysis.by_mode:findings.append(noted("life_approximate",intervals=sample.has_intervals))
	return findings

# === stats/life/mtbf.py
def mtbf_bound(hours,failures,confidence):return hours/float(gammaincinv(failures+1,confidence))

# === stats/life/lot_lines.py
POOLING_LEVEL=0.25
ONE_LINE,ONE_SLOPE,SEPARATE_LINES="one_line","one_slope","separate_lines"

@dataclass(frozen=True)
class AgeLine:
	mean_age:float
	mean:float
	slope:float
	units:float
	age_squares:float
	deviation:float
	freedom:float
	def at(self,ages):return np.asarray(self.mean+self.slope*(ages-self.mean_age))
	def bound(self,ages,reliability,confidence,side):
		error=np.hypot(self.units**-0.5,(ages-self.mean_age)/math.sqrt(self.age_squares))
		factor=error*nctdtrit(self.freedom,ndtri(reliability)/error,confidence)
		return np.asarray(self.at(ages)-side*factor*self.deviation)

class LotLines:
	def __init__(self,ages,y,counts,lots,model):
		self.model,self._ages,self._y,self._counts=model,ages,y,counts
		self._lots=np.zeros_like(lots)if model==ONE_LINE else lots
		self._units=np.bincount(self._lots,counts)
		self._centred_ages=ages-self._means(ages)[self._lots]
		self._age_squares=self._products(self._centred_ages)
		slopes=self._units.size if model==SEPARATE_LINES else 1
		self.freedom=float(counts.sum()-self._units.size-slopes)
		self.squares=float(counts@self._residuals(y)**2)
	@cached_property
	def lines(self):
		means=self._means(self._ages),self._means(self._y)
		figures=np.column_stack([*means,self._slopes(self._y),self._units,self._age_squares])
		deviation=math.sqrt(self.squares/self.freedom)
		return[AgeLine(*(*row,deviation,self.freedom))for row in figures.tolist()]
	def p_against(self,squares,freedom):
		added=self.freedom-freedom
		if added<1 or freedom<1:return 1.0
		ratio=max(self.squares-squares,0)/added/max(squares/freedom,1e-300)
		return float(fdtrc(added,freedom,ratio))
	def p_against_terms(self,terms):
		roots=np.sqrt(self._counts)
		columns=np.column_stack([self._residuals(x/np.abs(x).max())*roots for x in terms])
		directions,sizes,_=np.linalg.svd(columns,full_matrices=False)
		explained=(self._residuals(self._y)*roots@directions)[sizes>1e-9*roots.sum()]
		return self.p_against(self.squares-explained@explained,self.freedom-explained.size)
	def _means(self,x):return np.bincount(self._lots,self._counts*x)/self._units
	def _products(self,centred):
		sums=np.bincount(self._lots,self._counts*self._centred_ages*centred).astype(float)
		return sums if self.model==SEPARATE_LINES else np.full(sums.size,sums.sum())
	def _slopes(self,x):return self._products(x-self._means(x)[self._lots])/self._age_squares
	def _residuals(self,x):return x-self._means(x)[self._lots]-self._slopes(x)[self._lots]*self._centred_ages

@dataclass(frozen=True)
class Pooling:
	fit:LotLines
	slopes_p:float|None=None
	intercepts_p:float|None=None

def pool_lots(ages,y,counts,lots):
	one,parallel,separate=(LotLines(ages,y,counts,lots,model)for model in(ONE_LINE,ONE_SLOPE,SEPARATE_LINES))
	if not lots.any():return Pooling(one)
	slopes_p=parallel.p_against(separate.squares,separate.freedom)
	if slopes_p<POOLING_LEVEL:return Pooling(separate,slopes_p)
	intercepts_p=one.p_against(parallel.squares,parallel.freedom)
	return Pooling(parallel if intercepts_p<POOLING_LEVEL else one,slopes_p,intercepts_p)

# === stats/life/shelf_life.py
_MOST_TIMES,_MOST_MONTHS=2,12
_LONGEST_STUDY_MONTHS=120
_NEVER=1000
_CHECK_LEVEL=0.05

@dataclass(frozen=True)
class ShelfQuestion:
	limit:float
	reliability:float
	confidence:float
	side:int

@dataclass(frozen=True)
class ShelfLife:
	sample:Sample
	ages:Floats
	question:ShelfQuestion
	family:Family
	pooling:Pooling
	lives:list[float]
	@property
	def life(self):return min(self.lives)
	@property
	def last_age(self):return float(self.ages.max())
	@property
	def decider(self):return self.lives.index(self.life)
	@property
	def line(self):return self.pooling.fit.lines[self.decider]
	@property
	def lot_names(self):return list(self.sample.lot.names)if self.sample.lot and len(self.lives)>1 else[]
	@property
	def deciding_rows(self):
		lot=self.sample.lot
		return(lot.codes==self.decider if lot and self.lot_names else np.ones(self.ages.size,bool))
	def curves(self,ages):
		asked=self.question
		bound=self.line.bound(ages,asked.reliability,asked.confidence,asked.side)
		return self.family.restore(self.line.at(ages)),self.family.restore(bound)

def find_shelf_life(sample,question,distribution):
	if distribution in(WEIBULL.name,COUNT):raise InputError('distribution: a shelf life takes "normal" for a straight line, "lognormal" for a ' 'steady percentage change, or "unknown" for the shorter of the two.')
	if question.reliability<0.5 or question.confidence<=0.5:raise InputError("Give a reliability of 50% (the mean) or more, and a confidence above 50%.")
	with naming("sample"):
		ages,lots=_ages_and_lots(sample)
		settled(sample,Limits.of(question.limit,question.side))
		if distribution==LOGNORMAL.name:sample.require_positive()
	if distribution==LOGNORMAL.name and question.limit<=0:raise InputError('limit: it is not above zero. Correct it, or choose "normal".')
	families=[NORMAL,LOGNORMAL]if sample.positive and question.limit>0 else[NORMAL]
	fits={}
	for family in[FAMILIES[distribution]]if distribution in FAMILIES else families:
		y=family.transform(sample.values)
		pooling=pool_lots(ages,y,sample.counts,lots)
		if not pooling.fit.squares>1e-24*(y*y@sample.counts):raise InputError("sample: the values lie exactly on a line, so their scatter is unknown. Give the " "single results, with all their digits.")
		log_jacobian=-float(y@sample.counts)if family.logged else 0.0
		fits[family]=pooling,log_jacobian-sample.units/2*math.log(pooling.fit.squares)
	least=max(log_likelihood for _,log_likelihood in fits.values())-math.log(PLAUSIBLE_ODDS)
	found=[]
	for family,(pooling,log_likelihood)in fits.items():
		if log_likelihood>=least:
			limit,last=float(family.transform(question.limit)),float(ages.max())
			lives=[_crossing(line,limit,question,last)for line in pooling.fit.lines]
			found.append(ShelfLife(sample,ages,question,family,pooling,lives))
	if not found:raise InputError(OUT_OF_RANGE)
	return min(found,key=lambda each:each.life)

def _crossing(line,limit,asked,last_age):
	def clear(age):
		bound=float(line.bound(age,asked.reliability,asked.confidence,asked.side))
		if math.isnan(bound):raise InputError(OUT_OF_RANGE)
		return asked.side*(bound-limit)>=0
	low,high=0.0,_NEVER*last_age
	if not clear(low):return 0.0
	if clear(high):return math.inf
	while high-low>1e-10*last_age:
		middle=(low+high)/2
		low,high=(middle,high)if clear(middle)else(low,middle)
	return low

def _ages_and_lots(sample):
	ages=sample.stress
	assert ages is not None
	subgroups=sample.subgroup.codes if sample.subgroup else np.arange(ages.size)
	in_subgroup=(np.bincount(subgroups)[subgroups]>1)&bool(np.ptp(subgroups))
	for wrong,cause in((sample.low!=sample.high,"a shelf life needs a measured value in every row."),(in_subgroup,"a shelf life cannot allow for subgroups. If they are lots, say so."),(~(ages>=0),"the age must be a number, zero or more."),):
		if wrong.any():raise InputError(f"{sample.place(int(wrong.argmax()))}: {cause} Correct it.")
	lots=sample.lot.codes if sample.lot else np.zeros(ages.size,np.intp)
	for unit in filter(None,(sample.serial,sample.identifier)):
		seen={}
		for row,key in enumerate(zip(lots.tolist(),unit.codes.tolist(),strict=True)):
			if key[1]>=0 and(first:=seen.setdefault(key,row))!=row:
				again="twice" if ages[first]==ages[row]else "at several ages"
				raise InputError(f'{sample.place(row)}: unit "{unit.names[key[1]][:30]}" is measured {again}, ' "so its results are not independent. Keep one result a unit. If these are " "different units, give each its own number.")
	for lot in range(lots.max()+1):
		(rows,)=np.nonzero(lots==lot)
		if np.ptp(ages[rows])==0:raise InputError(f"{sample.place(int(rows[0]))}: {'this lot has' if sample.lot else 'there are'} " f"results only at the age {figure(ages[rows[0]])}. A line needs two ages or more.")
	if sample.units<=2*(lots.max()+1):raise InputError("two results on each line show no scatter. Add results.")
	return ages,lots

def shelf_life_findings(shelf):
	sample,asked,fit,last=shelf.sample,shelf.question,shelf.pooling.fit,shelf.last_age
	findings=list(sample.readings)
	if not shelf.life:findings.append(warned("no_shelf_life"))
	elif shelf.life>_MOST_TIMES*last:findings.append(warned("past_q1e",last=last,most=_MOST_TIMES*last))
	elif shelf.life>last+_MOST_MONTHS and last<=_LONGEST_STUDY_MONTHS:findings.append(warned("past_q1e_months",last=last,most=last+_MOST_MONTHS))
	elif shelf.life>last:findings.append(noted("past_last_age",last=last))
	if math.isinf(shelf.life):findings.insert(0,warned("drifts_from_limit"))
	missed=(asked.side*(sample.values-asked.limit)<0)&(shelf.ages<=shelf.life)
	if shelf.life and missed.any():
		place=sample.place(int(missed.argmax()))
		findings.append(warned("early_misses",units=sample.counts@missed,place=place))
	if(p_value:=fit.p_against_terms([shelf.ages**2]))<_CHECK_LEVEL:findings.append(warned("drift_bends",p_value=p_value))
	return findings+column_findings(shelf)

def column_findings(shelf):
	sample,fit,findings=shelf.sample,shelf.pooling.fit,[]
	columns=[each for each in sample.labels if each.codes.any()]
	for column in columns:
		groups=[(column.codes==code)*1.0 for code in np.unique(column.codes)[:MOST_GROUPS]]
		if fit.p_against_terms(groups)<_CHECK_LEVEL/len(columns):findings.append(warned("lines_differ",column=column.header))
	return findings

# === words/life_record.py
_TRENDS={RISING:"The units wear out: the failure rate rises with age.",FALLING:"These are early failures: the failure rate falls with age.",NOT_SHOWN:"The data do not show whether the units wear out: the failure rate could be steady.",}
_MODE_TRENDS={RISING:"wears out",FALLING:"early failures",NOT_SHOWN:"wear-out not shown"}
_POOLINGS={ONE_LINE:"The lots share one line",ONE_SLOPE:"The lots share one slope, but each has its own start",SEPARATE_LINES:"Each lot has its own line",}

def life_record(analysis):
	given=analysis.given
	lives=given.complete and(analysis.independent or analysis.by_mode)
	return{"Distribution":analysis.fit.family.title,"Estimator":"maximum likelihood","Data":counted(given.units,"failure")if lives else data_words(given),"Units":given.units,"Why":_why_that_shape(analysis),"Failure rate":hazard_trend(analysis),"Wear-out":_wear_out(analysis),}

def _why_that_shape(analysis):
	shape,shapes=shape_word(analysis.fit.family.name),analysis.study.deciders
	if analysis.study.distribution in FAMILIES:return f"The {shape} shape was chosen."
	if analysis.by_mode:return "Each mode is fitted as Weibull. The bounds for all allow any plausible shape."
	others=f" Bounds on lives hold for {joined_words([*map(shape_word, shapes)])} alike."
	return f"The estimates take the likeliest shape, the {shape}.{others if shapes[1:] else ''}"

def _wear_out(analysis):
	slope=analysis.slope
	if analysis.by_mode:
		trends=[f"{name[:24]}: {_MODE_TRENDS[hazard_trend(mode)]}." for name,mode in[*analysis.modes.items()][:4]]
		return f"The failure modes have different slopes. {' '.join(trends)}"
	if not(slope.estimate and slope.lower and slope.upper):return "Whether the units wear out is not judged: the Weibull slope has no bounds here."
	return(f"{_TRENDS[hazard_trend(analysis)]} The Weibull slope is {slope.estimate:.4g} by maximum " f"likelihood, and from {slope.lower:.4g} to {slope.upper:.4g} with " f"{percent(analysis.confidence)} confidence.")

def shelf_record(shelf):
	line,pooling,sample=shelf.line,shelf.pooling,shelf.sample
	lots=len(sample.lot.names)if sample.lot else 1
	return{
		"Shelf life":shelf.life if math.isfinite(shelf.life)else None,
		"Distribution":shelf.family.title,
		"Data":f"{counted(sample.units, 'result')} from {counted(lots, 'lot')}",
		"Last age":shelf.last_age,
		"Model":pooling.fit.model,
		"Pooling":_pooling(shelf),
		"Slopes p-value":pooling.slopes_p,
		"Intercepts p-value":pooling.intercepts_p,
		"Deciding lot":shelf.lot_names[shelf.decider]if shelf.lot_names else None,
		"Intercept":float(line.at(0.0)),
		"Slope":line.slope,
		"Standard deviation":line.deviation,
		"Degrees of freedom":line.freedom,
	}

def _pooling(shelf):
	pooling=shelf.pooling
	if pooling.slopes_p is None:return "The results are taken as one lot. ICH Q1E expects three or more."
	tests=f"p = {pooling.slopes_p:.2g} for one slope"
	if pooling.intercepts_p is not None:tests+=f", {pooling.intercepts_p:.2g} for one start"
	shortest=sorted(zip(shelf.lives,shelf.lot_names,strict=False))[:4]
	lives=[f"{name[:12]} {figure(x, 1)}" for x,name in shortest if math.isfinite(x)]
	listed=f" Shortest shelf lives: {'; '.join(lives)}." if lives else ""
	return f"{_POOLINGS[pooling.fit.model]} ({tests}; ICH Q1E pools from 0.25).{listed}"

# === udfs/life.py
LIFE_ROWS=SHELF_ROWS=28
MODE_ROWS=21
MODE_HEADER=[*("Mode","Failures","Slope","Slope lower","Slope upper","Failure rate"),*("B10","B10 lower","B10 upper","Location","Scale"),]
REMARK_ROWS=6
SHELF_POINTS,SHELF_CURVE_POINTS=150,41
_SHELF_PLOT_HEADER=["Age","Value","Other age","Other value","Line age","Line","Bound"]

_SHEET_CELL=Argument(origin_at,'The first cell, such as "J8". A refusal then comes as a row "Problem".')
_LIFE_ARGUMENTS={"sample":replace(ANY_RESULTS["sample"],read=lambda cells:cells),"confidence":open_share("The two-sided confidence, such as 90%."),"distribution":replace(ARGUMENTS["distribution"],help='"weibull", "lognormal", "normal" or "unknown".'),"x":above_zero("An age at which to give the reliability."),"first_cell":_SHEET_CELL,}
_shelf_question=cell_function(
	sample=Argument(
		lambda cells:cells,'A table with the columns "Age", "Value" and, if needed, "Lot".',True
	),
	limit=any_number("The limit that the values drift toward."),
	reliability=open_share("The share of units that must comply. 50% is the mean, as in ICH Q1E."),
	distribution=replace(
		ARGUMENTS["distribution"],
		help='"normal" (a straight line), "lognormal" (a steady percentage change) or "unknown".',
	),
	first_cell=_SHEET_CELL,
)

@func
@_described
@cell_function(**_LIFE_ARGUMENTS)
def LIFE_TABLE(sample,confidence,distribution,x=None,first_cell=None,):
	"""A life analysis: the parameters, B-lives, mean and reliability, with exact two-sided bounds."""
	def rows(origin):
		analysis=_life_analysis(sample,confidence,distribution,origin)
		figures=[[name,*astuple(each)]for name,each in analysis.figures(x).items()]
		return figures+_told(life_record(analysis),life_findings(analysis,x))
	header=["Figure","Estimate","Lower","Upper"]
	return _squared([header,*_or_problem(rows,first_cell)],LIFE_ROWS)

@func
@_described
@cell_function(**_LIFE_ARGUMENTS)
def LIFE_MODES(sample,confidence,distribution):
	"""A table of each failure mode alone: its Weibull slope and B10 life, with two-sided bounds."""
	analysis=_life_analysis(sample,confidence,distribution)
	parts=[*analysis.modes.items(),*([]if analysis.by_mode else[("All failures",analysis)])]
	rows=[MODE_HEADER]
	for name,part in parts[:MODE_ROWS-1]:
		slope,b10=astuple(part.slope),astuple(part.b_life(0.1))
		line=[]if part is analysis else[part.fit.location,part.fit.scale]
		rows.append([name,part.sample.failures,*slope,hazard_trend(part),*b10,*line])
	return _squared(rows,MODE_ROWS)

@func
@_described
@cell_function(hours=above_zero("The running time of all units together."),failures=whole_from(0,"The failures in that time."),)
def MTBF_LIMIT(hours,failures,confidence):
	"""The lower bound on the mean time between failures, for a test stopped at a set time."""
	return mtbf_bound(hours,failures,confidence)

@func
@_described
@_shelf_question
def SHELF_LIFE(sample,limit,reliability,confidence,side,distribution,):
	"""The greatest age up to which a drifting measurement is shown to meet its limit."""
	shelf=_shelf_life(sample,ShelfQuestion(limit,reliability,confidence,side),distribution)
	if shelf.life==np.inf:raise InputError(f"side: the values move away from {figure(limit)}, so this limit sets no shelf life. " "Check the side and the limit.")
	return shelf.life

@func
@_described
@_shelf_question
def SHELF_LIFE_TABLE(sample,limit,reliability,confidence,side,distribution,first_cell=None,):
	"""A labelled table of the shelf life, the line that decides it, and any warnings."""
	def rows(origin):
		question=ShelfQuestion(limit,reliability,confidence,side)
		shelf=_shelf_life(sample,question,distribution,origin)
		return _told(shelf_record(shelf),shelf_life_findings(shelf))
	return _squared(_or_problem(rows,first_cell),SHELF_ROWS)

@func
@_described
@_shelf_question
def SHELF_LIFE_PLOT(sample,limit,reliability,confidence,side,distribution,):
	"""Chart coordinates: the deciding lot's results, the other lots', the line and its bound."""
	shelf=_shelf_life(sample,ShelfQuestion(limit,reliability,confidence,side),distribution)
	columns=[]
	for chosen in shelf.deciding_rows,~shelf.deciding_rows:
		(rows,)=chosen.nonzero()
		rows=rows[np.linspace(0,rows.size-1,min(rows.size,SHELF_POINTS)).astype(int)]
		columns+=[shelf.ages[rows],shelf.sample.values[rows]]
	end=1.1*np.clip(shelf.life,shelf.last_age,3*shelf.last_age)
	ages=np.linspace(0,end,SHELF_CURVE_POINTS)
	lists=(column.tolist()for column in(*columns,ages,*shelf.curves(ages)))
	return _squared([_SHELF_PLOT_HEADER,*map(list,zip_longest(*lists))],SHELF_POINTS+1)

def _life_analysis(cells,confidence,distribution,origin=RANGE_ORIGIN):
	with naming("sample"):sample=read_sample(cells,origin)
	return LifeAnalysis(sample,confidence,distribution)

def _shelf_life(cells,question,distribution,origin=RANGE_ORIGIN):
	with naming("sample"):sample=read_sample(cells,origin,stress=True)
	return find_shelf_life(sample,question,distribution)

def _or_problem(rows,first_cell):
	try:return rows(first_cell or RANGE_ORIGIN)
	except InputError as error:
		if first_cell is None:raise
		return[["Problem",str(error)]]

def _told(record,findings):
	rows=[[label,value]for label,value in record.items()if value is not None]
	for severity in Severity.WARNING,Severity.NOTE:
		texts=[sentence(each)for each in findings if each.severity==severity]
		texts[REMARK_ROWS-1:]=[" ".join(texts[REMARK_ROWS-1:])]
		rows+=[[f"{severity.name.title()} {n}",text]for n,text in enumerate(texts,1)if text]
	return rows

def _squared(rows,height):
	rows=[row+[None]*(len(rows[0])-len(row))for row in rows]
	return padded([["" if cell is None else cell for cell in row]for row in rows],height)

# === udfs/lots.py
GROUP_ROWS=20
_lots_question=cell_function(**LIMITS_OR_BLANKS,sample=sample_argument('A headed table of results, with a column "Lot".'),chance=open_share("The chance of then passing (default 50%)."),)

@func
@_described
@_lots_question
def LOTS_CONFIDENCE(sample,lower,upper,reliability,distribution):
	"""The confidence that this share of units meets the limits, in lots still to be made."""
	model,limits=model_of(sample,lower,upper,distribution,future_lots=True)
	return to_confidence(bare_method(model).evidence(limits,reliability))

@func
@_described
@_lots_question
def LOTS_LIMIT(sample,reliability,confidence,side,distribution):
	"""The limit that this share of units meets, in lots still to be made."""
	model=choose_model(sample,side,distribution,future_lots=True)
	return bare_method(model).limit(reliability,to_evidence(confidence)).ends[side]

@func
@_described
@_lots_question
def EXTRA_LOTS(sample,lower,upper,reliability,confidence,distribution,chance=0.5,):
	"""How many more lots of the same size give that chance of showing it for lots to come."""
	model,limits=model_of(sample,lower,upper,distribution,future_lots=True)
	assert isinstance(model,GroupModel)
	now=to_confidence(bare_method(model).evidence(limits,reliability))
	lots=model.extra_groups(Question(limits,reliability,Answer.at(confidence)),chance)
	if lots is None:raise InputError(f"Even {MOST_TIMES_TESTED} times the lots tested do not bring the chance of passing to " f"{percent(chance)}, since the data give only {percent(now, chance)} that the product " "complies at all. Improve it, ease the requirement, or accept a lower chance.")
	return lots

@func
@_described
@cell_function(**LIMITS_OR_BLANKS,sample=sample_argument('A headed table, with a column "Lot" or "Mode".'))
def GROUP_TABLE(sample,lower,upper,reliability,confidence,distribution,):
	"""A headed table of each lot, and then each failure mode, judged by itself."""
	model,limits=model_of(sample,lower,upper,distribution)
	asked=sample,model.study,Question(limits,reliability,Answer.at(confidence))
	kinds={"lot":each_lot(*asked),"mode":each_mode(*asked)}
	rows=[["" if cell is None else cell for cell in(*group_record(row).values(),kind)] for kind,found in kinds.items() for row in found]
	if not rows:raise InputError('sample: there are no groups. Add a column "Lot", or a column "Mode" that names two ' "modes with two failures each.")
	return padded([[*GROUP_COLUMNS,"Kind"],*rows],GROUP_ROWS+1)

# === stats/field/sales_index.py
def vehicle_months(production,years,window,surviving):
	if years<window:return 6*years**2*production
	return production*(6*window**2+12*surviving*window*(years-window))

def replacement_index(volume):return vehicle_months(12,3,3,1)/volume

def index_z(before,after):return(before-after)/math.hypot(after/math.sqrt(before),before/math.sqrt(after))

def index_confidence(before,after):return float(ndtr(-index_z(before,after)))

def root_change(before,after):return math.sqrt(after)-math.sqrt(before)

def alarm_volume(before,confidence):
	z=float(ndtri(confidence))
	if z<0:raise InputError(f"An alarm needs a confidence of at least 50%, not {confidence:g}.")
	if z*z>=before:raise InputError(f"From a volume of {before:g}, no rise reaches this confidence: the bulletin's Z needs " f"a volume above {z * z:.3g}. Use EXACT_SALES_CONFIDENCE.")
	def miss(rise):
		p,root=1-min(rise,1),math.sqrt(before)
		spread=math.sqrt(1+p**3)
		return root*rise/spread-z,root*(1+1.5*rise*p*p/spread**2)/spread
	return before/(1-solve_rising(miss,z/math.sqrt(before),0.5))

def rise_confidence(recent,baseline,periods,dispersion):
	if not recent:return 0.0
	return float(betainc(baseline/dispersion+1,recent/dispersion,periods/(1+periods)))

# === stats/field/quarter_rise.py
_LUMPY_DISPERSION=1.7
_LEAD_ERRORS=2.0

@dataclass(frozen=True)
class QuarterRise:
	recent:float
	expected:float
	confidence:float
	as_sold:float

def quarter_rise(sales):
	history,quarter=sales[:-3],sales[-3:]
	years=history.size//12
	earlier=history[-12*years:].reshape(years,12)[:,:3].sum(axis=0)
	recent,baseline=float(quarter.sum()),float(earlier.sum())
	sums,squares=history[12:]+history[:-12],(history[12:]-history[:-12])**2
	sold=sums>0
	typical=max(1.0,_ratio((squares[sold]/sums[sold]).sum(),sold.sum()))
	confidence=as_sold=rise_confidence(recent,baseline,years,typical)
	dispersion=max(typical,_ratio(squares.sum(),sums.sum()))
	if years<2:dispersion=max(dispersion,_neighbour_dispersion(history))
	rises=quarter-earlier/years
	best_two=rises.argsort()[1:]
	lead=float(np.ptp(rises[best_two]))
	if 2*np.count_nonzero(history>1)<history.size:
		dispersion=max(dispersion,_ratio(quarter.var(ddof=1),quarter.mean()))
		lumpy=dispersion>1
	else:
		error=np.sqrt((quarter+earlier/years**2)[best_two].sum())
		lumpy=dispersion>_LUMPY_DISPERSION or lead>_LEAD_ERRORS*error
	if lumpy:
		steady=rise_confidence(max(0.0,recent-lead),baseline,years,dispersion)
		confidence=min(as_sold,max(steady,0.5))
	return QuarterRise(recent,baseline/years,confidence,as_sold)

def _ratio(top,bottom):return float(top/bottom)if bottom else 0.0

def _neighbour_dispersion(history):
	sides,middles=history[2:]+history[:-2],history[1:-1]
	return _ratio(((sides-2*middles)**2).sum(),(sides+4*middles).sum())

# === stats/field/watchlist.py
WATCH_MONTHS=39
FEWEST_WATCH_MONTHS=18

@dataclass(frozen=True)
class WatchedPart:
	part:str
	before:float|None=None
	after:float|None=None
	z:float|None=None
	criticality:float|None=None
	bulletin_confidence:float|None=None
	exact_confidence:float|None=None
	alarm:bool|None=None
	recent:float|None=None
	expected:float|None=None
	months:int|None=None
	findings:tuple[Finding,...]=()

def watch_parts(table,confidence):
	parts=[_watch_part(part,history,confidence,table.zero_filled) for part,history in zip(table.parts,table.sales,strict=True)]
	return sorted(parts,key=lambda p:(p.alarm is None,-(p.exact_confidence or 0),-(p.criticality or 0)))

def _watch_part(name,history,confidence,zero_filled):
	if reason:=_why_unjudged(history):return WatchedPart(name,findings=(reason,))
	sales=history[-WATCH_MONTHS:]
	sales=sales[~np.isnan(sales)]
	rise=quarter_rise(sales)
	alarm,findings=rise.confidence>=confidence,[]
	if rise.as_sold>=confidence:
		code="sales_rise" if alarm else "bulk_order"
		findings.append(noted(code,recent=rise.recent,expected=rise.expected))
	idle=int(np.argmax(history>0))
	if alarm and idle-(history.size-sales.size)>=12:findings.append(noted("new_part",months=history.size-idle))
	part=WatchedPart(name,exact_confidence=rise.confidence,alarm=alarm,recent=rise.recent,expected=rise.expected,months=sales.size,)
	if sales.size<WATCH_MONTHS:findings.append(noted("short_history",months=sales.size))
	else:
		part=_with_bulletin(part,float(sales[:-3].sum()),float(sales[3:].sum()))
		if part.z is None:findings.insert(0,noted("zero_total"))
	if zero_filled and(zeros:=_doubtful_zeros(sales)):findings.append(warned("doubtful_zeros",months=zeros))
	return replace(part,findings=tuple(findings))

def _with_bulletin(part,before,after):
	part=replace(part,before=before,after=after,criticality=root_change(before,after))
	if not(before and after):return part
	return replace(part,z=index_z(before,after),bulletin_confidence=index_confidence(before,after))

def _doubtful_zeros(sales):
	sold=np.flatnonzero(sales)
	if not 3<=sold.size<sales.size:return 0
	steady=sold.size>0.8*(sold[-1]-sold[0]+1)and np.median(sales[sold])>=4
	return sales.size-sold.size if steady else 0

def _why_unjudged(history):
	known=np.flatnonzero(~np.isnan(history)).tolist()
	if not known:return noted("no_figures")
	if known[-1]<history.size-1:return noted("figures_end",months=history.size-1-known[-1])
	months=min(history.size-known[0],WATCH_MONTHS)
	if months<FEWEST_WATCH_MONTHS:return noted("too_short",months=months,needed=FEWEST_WATCH_MONTHS)
	if blanks:=int(np.isnan(history[-months:]).sum()):return noted("sales_gap",blanks=blanks,months=months)
	return None if history[-months:].any()else noted("no_sales",months=months)

# === udfs/part_sales.py
_ALARM_CONFIDENCE=open_share("The confidence that raises the alarm (default 99%).")
_ALARM_WORDS={True:"ALARM",False:"no",None:"not judged"}
WATCH_HEADER=["Part","Total before","Total after","Z","Criticality","Bulletin confidence","Exact confidence","Alarm","Reason",]
WATCH_DETAILS=["Latest quarter","Expected","Code"]

@func
@_described
@cell_function()
def SALES_INDEX(volume):
	"""The 1974 index of time between replacements: 648 over three years' sales."""
	return replacement_index(volume)

@func
@_described
@cell_function()
def SALES_ZSCORE(before,after):
	"""The Z-score of the change in the index. Negative means trouble."""
	return index_z(before,after)

@func
@_described
@cell_function()
def SALES_CONFIDENCE(before,after):
	"""The 1974 confidence of trouble. It is slow to alarm: see EXACT_SALES_CONFIDENCE."""
	return index_confidence(before,after)

@func
@_described
@cell_function(before=from_zero(ARGUMENTS["before"].help),after=from_zero(ARGUMENTS["after"].help))
def SALES_CRITICALITY(before,after):
	"""The rise in the square root of sales. 1.65 stands for 99% confidence of trouble."""
	return root_change(before,after)

@func
@_described
@cell_function(confidence=_ALARM_CONFIDENCE)
def SALES_ALARM(before,confidence=0.99):
	"""The next three-year total at which the 1974 confidence of trouble is reached."""
	return alarm_volume(before,confidence)

@func
@_described
@cell_function()
def SALES_MMBF(volume,production,years,window=3,surviving=1):
	"""The mean months between failures of a part, from its sales."""
	return vehicle_months(production,years,window,surviving)/volume

@func
@_described
@cell_function(months=from_zero("The months of use to survive (default 12)."))
def SALES_RELIABILITY(volume,production,years,window=3,surviving=1,months=12,):
	"""The share of parts that last so many months, from their sales."""
	return math.exp(-months*volume/vehicle_months(production,years,window,surviving))

@func
@_described
@cell_function(recent=from_zero("Parts sold in the latest period."),baseline=from_zero("Parts sold in the earlier periods together, with no overlap."),periods=above_zero("How many periods the baseline covers (default 1)."),dispersion=from_one("Variance over mean of sales: 1 (default) if sold singly, more if lumpy."),)
def EXACT_SALES_CONFIDENCE(recent,baseline,periods=1,dispersion=1):
	"""The exact confidence that the rate of sales has risen."""
	return rise_confidence(recent,baseline,periods,dispersion)

@func
@_described
@cell_function(confidence=_ALARM_CONFIDENCE,rows=whole_from(1,"Pad the table to this many rows, for a spreadsheet that cannot spill."),details=whole_from(0,"1 adds three columns: the quarter's sales, those expected, and a code."),)
def SALES_WATCHLIST(table,confidence=0.99,rows=1,details=0):
	"""A table of every part, worst first: both totals, Z, criticality, both confidences, the alarm."""
	found=[WATCH_HEADER+WATCH_DETAILS,*map(_watch_row,watch_parts(table,confidence))]
	found+=[[""]*8+[sentence(note),"","",note.code]for note in table.notes]
	width=len(found[0]if details else WATCH_HEADER)
	return padded([row[:width]for row in found],min(rows,2**20))

def _watch_row(part):
	codes=sorted((finding.code for finding in part.findings),key=lambda c:c=="zero_total")
	cells=[part.part,part.before,part.after,part.z,part.criticality,part.bulletin_confidence,part.exact_confidence,_ALARM_WORDS[part.alarm]," ".join(map(sentence,part.findings)),part.recent,part.expected,codes[0]if codes else None,]
	return["" if cell is None else cell for cell in cells]

# === stats/measurement/batch_verdicts.py
_RATE_REACH,_RATE_NODES,_MOST_RATE_NODES=4.0,24,512
_NEWTON_STEPS=4

@dataclass(frozen=True)
class _BatchFit:
	location:Floats
	scale:Floats
	scores:Floats
	log_likelihood:Floats

def batch_passes(values,counts,distribution,limits,reliability,confidence,):
	n=round(float(counts[:,0].sum()))
	families=[FAMILIES[distribution]]if distribution in FAMILIES else list(FAMILIES.values())
	fits={family:_fit_columns(family,values,counts,n)for family in families}
	weighed=_weighed_shapes(fits,values.min(axis=0)>0,distribution)
	passed=np.logical_or.reduce(list(weighed.values()))
	if not passed.all():raise InputError(OUT_OF_RANGE)
	for family,fit in fits.items():
		tests=np.flatnonzero(weighed[family]&passed)
		rates=_rate_nodes(n,confidence,passed.size)[:,tests]
		weights,below=_conditionals(family,fit.scores[:,tests],counts[:,tests],rates,n)
		lower,upper=(rates*(family.transform(end)-fit.location[tests])/fit.scale[tests] for end in(limits.lower,limits.upper))
		narrowest,lower_edge,upper_edge=share_windows(family.base,reliability)
		roots=np.sqrt(np.fmax(np.log(upper-lower)-narrowest,0))
		least,most=lower-np.interp(roots,*lower_edge),upper-np.interp(roots,*upper_edge)
		met=(weights*np.maximum(below(most)-below(least),0)).sum(axis=0)
		passed[tests]=met>=confidence*weights.sum(axis=0)
	return passed

def _fit_columns(family,values,counts,n):
	y=family.transform(values)
	mean,scale=column_moments(y,counts)
	location,scores,log_density=mean,(y-mean)/scale,family.base.log_pdf(1.0)
	if family.base is not BELL_CURVE:
		slope=np.ones(mean.size)
		for _ in range(_NEWTON_STEPS):
			centre,deviation=column_moments(scores,counts*np.exp(slope*scores))
			slope-=(centre-1/slope)/(deviation**2+slope**-2)
		offset=np.log((counts*np.exp(slope*scores)).sum(axis=0)/n)
		scale,scores,log_density=scale/slope,slope*scores-offset,-offset-1
		location=mean+offset*scale
	per_unit=log_density-np.log(scale)-(mean if family.logged else 0)
	return _BatchFit(location,scale,scores,n*per_unit)

def _weighed_shapes(fits,positive,distribution):
	logs={f:np.nan_to_num(fit.log_likelihood,nan=-np.inf)for f,fit in fits.items()}
	if len(fits)==1:return{family:each>-np.inf for family,each in logs.items()}
	near_zero=positive&(fits[NORMAL].location<CLEAR_OF_ZERO*fits[NORMAL].scale)
	logs[NORMAL][near_zero]=-np.inf
	least=np.max(list(logs.values()),axis=0)-math.log(PLAUSIBLE_ODDS)
	weighed={family:each>least for family,each in logs.items()}
	if distribution==MEASUREMENT:
		others=np.max([each for family,each in logs.items()if family!=WEIBULL],axis=0)
		weighed[WEIBULL]&=near_zero|(logs[WEIBULL]>=others+math.log(WEIBULL_ODDS))
	return weighed

def _rate_nodes(n,confidence,tests):
	reach=_RATE_REACH/math.sqrt(n)
	low=max(1-reach,0)
	width,deciding=1+reach-low,math.sqrt(chdtri(n-1,confidence)/n)
	count=min(max(_RATE_NODES,math.ceil(6*width/deciding)),_MOST_RATE_NODES)
	nodes=low+width/count*(np.arange(count)[:,None]+even_chances(tests,4)[3])
	return nodes

def _conditionals(family,scores,counts,rates,n):
	if family.base is BELL_CURVE:
		logs=-n*rates**2/2
		def below(shifts):return np.asarray(ndtr(math.sqrt(n)*shifts))
	else:
		terms,factors=counts*np.exp(rates[0]*scores),np.exp((rates[1]-rates[0])*scores)
		sums=np.empty(rates.shape)
		for row in sums:
			terms.sum(axis=0,out=row)
			terms*=factors
		log_means=np.log(sums/n)
		logs=rates*(counts*scores).sum(axis=0)-n*log_means
		def below(shifts):
			cube_root=np.exp((log_means-shifts)/3)
			return np.asarray(ndtr(3*math.sqrt(n)*(1-1/(9*n)-cube_root)))
	logs+=(n-2)*np.log(rates)
	return np.exp(logs-logs.max(axis=0)),below

# === stats/measurement/pass_chance.py
MOST_PLANNED=1_000_000
CURVE_POINTS,REQUIRED_POINT,EXPECTED_POINT=15,2,10
_SIMULATED_SLACK=0.02
_CLEAR_RISE=0.3
_GUIDED_TRIALS=6
_FARTHEST_SCORE=30.0

@dataclass(frozen=True)
class MeasurementPlan:
	product:Product
	limits:Limits
	reliability:float
	confidence:float
	distribution:str
	@classmethod
	def of(cls,mean,deviation,lower,upper,reliability,confidence,distribution,):
		truth=FAMILIES.get(distribution,WEIBULL if distribution==UNKNOWN else NORMAL)
		product=Product.with_moments(truth,mean,deviation)
		limits=Limits.given(lower,upper,False)
		if truth.logged and(highest:=max(limits.ends.values()))<=0:raise InputError(f"{'lower' if upper is None else 'upper'}: {figure(highest)} is not above zero, as " f"every value of a {truth.title} product is. Correct it, or choose the normal.")
		return cls(product,limits,reliability,confidence,distribution)
	def chance(self,n):
		if self.distribution==COUNT or n<2:
			allowed=misses_allowed(n,self.reliability,to_evidence(self.confidence))
			outside=math.exp(self.product.log_outside(self.limits))
			return float(bdtr(allowed,n,outside))if allowed>=0 else 0.0
		if n>MOST_PLANNED:raise InputError(f"n: {n:,} is too many to plan. Enter {MOST_PLANNED:,} or fewer.")
		if not self._simulated:
			k=tolerance_factor(n,self.reliability,self.confidence)
			score=-k*math.sqrt(n/(n-1))
			return to_confidence(-NoncentralT(n).evidence_above(score,-self._margin))
		scores,counts=standard_tests(n)
		product=self.product
		z=from_normal_score(product.family.base,scores)
		values=product.family.restore(product.location+product.scale*z)
		asked=self.distribution,self.limits,self.reliability,self.confidence
		return float(batch_passes(values,counts,*asked).mean())
	def units(self,chance):
		self._require_compliant()
		units=self._counted_units(chance)if self.distribution==COUNT else self._search(chance)
		if units is None or units>MOST_PLANNED:raise InputError(f"mean: this product is so near the requirement that {MOST_PLANNED:,} units would " "not give that chance of passing. Improve it, or ease the requirement.")
		return units
	def curve(self,n):
		self._require_compliant()
		needed=float(ndtri(self.reliability))
		steps=(np.arange(CURVE_POINTS)-REQUIRED_POINT)/(EXPECTED_POINT-REQUIRED_POINT)
		margins=needed+(self._margin-needed)*steps
		return[(math.exp(log_share),self._with_outside(log_share).chance(n)) for log_share in log_ndtr(-np.clip(margins,-5,_FARTHEST_SCORE)).tolist()]
	@property
	def _simulated(self):
		family=FAMILIES.get(self.distribution)
		return family is None or family.base is not BELL_CURVE or self.limits.side==BOTH
	@property
	def _margin(self):return float(np.clip(-ndtri_exp(self.product.log_outside(self.limits)),-1e6,1e6))
	def _require_compliant(self):
		within=-math.expm1(self.product.log_outside(self.limits))
		if within<=self.reliability:raise InputError(f"mean: a {self.product.family.title} product with this mean and deviation has " f"{percent(within, self.reliability)} within the limits, and " f"{percent(self.reliability, within)} is required, so it could pass only by luck. " "Check both figures, improve the product, or ease the requirement.")
	def _counted_units(self,chance):
		def size(places):return run_size(self.reliability,self.confidence,places-1,1,1)
		places=least_whole(lambda each:self.chance(size(each))>=chance,0,MOST_PLANNED)
		return size(places)if places else None
	def _search(self,chance):
		needed,sure=float(ndtri(self.reliability)),float(ndtri(self.confidence))
		wanted,slack=_bounded_score(chance),_SIMULATED_SLACK if self._simulated else 0
		slope=max(self._margin-needed,1e-9)/math.sqrt(1+needed**2/2)
		short,short_score,enough,trials=1,-sure,MOST_PLANNED+1,0
		while enough-short>max(1,slack*short)or short<MOST_PLANNED<enough:
			guess=(math.sqrt(short)+(wanted-short_score)/slope)**2
			if trials>=_GUIDED_TRIALS:guess=min(math.sqrt(short*enough),2*short)
			step=max(1,math.floor(slack*short))
			most=enough-step if enough<=MOST_PLANNED else MOST_PLANNED
			n=min(max(math.ceil(guess),short+step),most)
			found,trials=self.chance(n),trials+1
			rise=_bounded_score(found)-short_score
			if rise>_CLEAR_RISE:slope=rise/(math.sqrt(n)-math.sqrt(short))
			if found>=chance:enough=n
			else:short,short_score=n,_bounded_score(found)
		return enough if enough<=MOST_PLANNED else None
	def _with_outside(self,log_share):
		product,family=self.product,self.product.family
		outside=product.log_outside(self.limits)
		if outside==-math.inf:raise InputError(OUT_OF_RANGE)
		placed=[]
		for side,tail in product.log_tails(self.limits).items():
			quantile=family.base.quantile if side==LOWER else family.base.upper_quantile
			if tail>-math.inf:
				end=family.transform(self.limits.ends[side])
				placed.append((float(end),float(quantile(tail-outside+log_share))))
		(y,z),(far_y,far_z)=placed[0],placed[-1]
		scale=(far_y-y)/(far_z-z)if len(placed)>1 else product.scale
		return replace(self,product=Product(family,y-z*scale,scale))

def _bounded_score(chance):return float(np.clip(ndtri(chance),-3.5,3.5))

# === stats/planning/optimum_size.py
class CostModel:
	def __init__(self,units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio,):
		if p_noncompliant<=p_compliant:raise InputError(f"p_noncompliant ({p_noncompliant:g}) must be above p_compliant ({p_compliant:g}), " "or no test pays. Check that they are not swapped.")
		stake=units*failure_cost*(p_noncompliant-p_compliant)
		self.s,self.offset=1.0,2
		if slope is not None and ratio is not None:self.s,self.offset=math.pow(ratio,slope),1
		elif slope is not None or ratio is not None:raise InputError("The Weibull model needs both slope and ratio. Give both, or neither.")
		if not(self.s>0 and 0<stake<math.inf):raise InputError(OUT_OF_RANGE)
		self.test_cost,self.stake,self.power=test_cost,stake,power
	def unreliability(self,n):return math.pow(n+self.offset,-1/self.s)
	def social_cost(self,n):return self.stake*math.pow(self.unreliability(n),self.power+1)
	def cost(self,n):return n*self.test_cost+self.social_cost(n)
	def fractional_optimum(self):
		k1=self.power+1
		log_base=log_ratio(self.stake,self.test_cost)+log_ratio(k1,self.s)
		return math.exp(log_base*self.s/(k1+self.s))-self.offset
	def optimum(self):
		below=max(1,math.floor(self.fractional_optimum()))
		return min(below,below+1,key=self.cost)

# === udfs/planning.py
_NEVER_PAYS="Testing never pays: even one test costs more than the harm that it prevents."
_cost_question=cell_function(n=from_zero("The number of units tested."),slope=above_zero("For the Weibull model: the slope of the measurements."),)

@func
@_described
@_cost_question
def OPTIMAL_SAMPLE_SIZE(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None,):
	"""The number of units, at least 1, that makes testing and harm together cost least (1971)."""
	model=CostModel(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return model.optimum()

@func
@_described
@_cost_question
def OPTIMAL_RELIABILITY(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None,):
	"""The average reliability that the cheapest test shows when every unit passes (1971)."""
	model=CostModel(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return 1-model.unreliability(model.optimum())

@func
@_described
@_cost_question
def TEST_COST(n,units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None,):
	"""The cost of testing n units, plus the expected cost of harm (1971)."""
	model=CostModel(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return model.cost(n)

@func
@_described
@_cost_question
def TEST_PLAN(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None,):
	"""A labelled table of the cheapest test: its size, reliability and costs (1971)."""
	model=CostModel(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	n,fraction=model.optimum(),model.fractional_optimum()
	pays=model.cost(n)<model.cost(0)
	rows=[["Optimum sample size",n],["Reliability",1-model.unreliability(n)],["Testing cost",n*test_cost],["Social cost",model.social_cost(n)],["Total cost",model.cost(n)],["Note","Every unit must pass." if pays else _NEVER_PAYS],]
	if fraction>0:
		rows.append(["Fractional optimum",fraction])
		rows.append(["Fractional reliability",1-model.unreliability(fraction)])
	if slope and ratio:rows.append(["Theta over limit",ratio/math.log1p(n)**(1/slope)])
	return padded(rows,9)

@func
@_described
@cell_function(life_ratio=above_zero("The test length, as a multiple of the required life (default 1)."),slope=above_zero("The Weibull slope (default 1). It matters when life_ratio is not 1."),)
def SUCCESS_RUN_SIZE(reliability,confidence,failures=0,life_ratio=1,slope=1,):
	"""The units to test to show the reliability, with at most that many failures."""
	return run_size(reliability,confidence,failures,life_ratio,slope)

@func
@_described
@cell_function()
def SUCCESS_RUN_LIFE(reliability,confidence,n,slope,failures=0):
	"""The multiple of the required life to which n units must run to show the reliability."""
	return run_life(reliability,confidence,n,slope,failures)

_measurement_question=cell_function(**LIMITS_OR_BLANKS,mean=any_number("The mean that you expect."),deviation=above_zero("The standard deviation that you expect."),chance=open_share("The chance of passing that you want, such as 90%."),)

@func
@_described
@_measurement_question
def PASS_CHANCE(n,mean,deviation,lower,upper,reliability,confidence,distribution,):
	"""The chance that n measurements of a product with this mean and deviation give a PASS."""
	plan=MeasurementPlan.of(mean,deviation,lower,upper,reliability,confidence,distribution)
	return plan.chance(n)

@func
@_described
@_measurement_question
def UNITS_TO_PASS(mean,deviation,lower,upper,reliability,confidence,chance,distribution,):
	"""The fewest units to measure, for that chance that such a product gives a PASS."""
	plan=MeasurementPlan.of(mean,deviation,lower,upper,reliability,confidence,distribution)
	return plan.units(chance)

@func
@_described
@_measurement_question
def PASS_CURVE(n,mean,deviation,lower,upper,reliability,confidence,distribution,):
	"""Points of a test's operating curve: a product's share outside the limits, and PASS_CHANCE."""
	plan=MeasurementPlan.of(mean,deviation,lower,upper,reliability,confidence,distribution)
	return[list(point)for point in plan.curve(n)]

# === intake/samples/separate.py
def _in_one_column(cells):return[cell for column in zip_longest(*as_rows(cells))for cell in column]

def read_separate(values,failed,**ranges):
	for name,given in{**ranges,"failed":failed}.items():
		for row,cell in enumerate(_in_one_column(given),1):
			if is_error_cell(cell):raise InputError(f"{name}: Cell {row} holds the error {cell}. Mend its formula.")
	choices=Choices(failed=listed_statuses(_in_one_column(failed)))
	columns={name:_in_one_column(cells)for name,cells in ranges.items()}
	columns={name:cells for name,cells in columns.items()if not _is_empty(name,cells)}
	if not columns:
		with naming("values"):return _read_alone(values,choices)
	names=["values",*columns]
	lead=_in_one_column(values)
	headed=(bool(lead)and not is_blank(lead[0])and is_header_row(lead[:1])and not is_result(lead[0]))
	size=len(lead)-headed
	table=[lead if headed else["Value",*lead]]
	table+=[_under_header(name,cells,size,headed)for name,cells in columns.items()]
	origin=CellOrigin(lambda row,column:f"{names[column]}: Cell {max(row + headed, 1)}")
	rows=[list(row)for row in zip(*table,strict=True)]
	closing_zeros(rows,origin,can_note=False)
	at={part:names.index(name)for part,name in ARGUMENT_NAMES.items()if name in columns}
	choices=replace(choices,values=(0,),**at)
	return read_sample_columns(as_columns(rows),origin,choices).sample

def _is_empty(name,cells):
	headed=name in map(ARGUMENT_NAMES.get,ROLES)and len(cells)>1 and is_header_row(cells[:1])
	return all(map(is_blank,cells[headed:]))

def _under_header(name,cells,size,headed):
	first=cells[0]
	named=isinstance(first,str)and not looks_numeric(first)
	if len(cells)==size:return[None,*cells]
	again=cell_text(first).casefold()in(cell_text(cell).casefold()for cell in cells[1:])
	if len(cells)==size+1 and((named and not again)or(headed and is_blank(first))):return cells
	raise InputError(f"{name}: the range does not line up with the {size:,} cells of values. Select the same " "rows for both, with or without their headers.")

def _read_alone(values,choices):
	closing_zeros(values,RANGE_ORIGIN,can_note=False)
	columns=as_columns(values)
	top,used=table_extent(columns)
	if len(used)>1 and len(columns[0])>top+1 and not choices.failed:
		first=[column[top]for column in columns]
		headed=is_header_row(first)
		headers=[cell_text(cell)if headed else "" for cell in first]
		body={column:columns[column][top+headed:]for column in used}
		if is_block(HeadedTable(body,headers,top+headed,RANGE_ORIGIN),used):choices=Choices(values=tuple(used))
	return read_sample_columns(columns,RANGE_ORIGIN,choices).sample

def written_value(low,high,pass_fail):
	if pass_fail:return "Pass" if high==np.inf else "Fail"
	if high in(low,np.inf):return low
	return f"<{cell_text(high)}" if low==-np.inf else f"{cell_text(low)}..{cell_text(high)}"

def role_cells(sample):
	named={"Serial":sample.serial,"Unit":sample.identifier,"Lot":sample.lot,"Subgroup":sample.subgroup,"Mode":sample.mode,}
	columns={header:np.array([*labels.names,""],object)[labels.codes].tolist() for header,labels in named.items() if labels is not None}
	return columns if sample.stress is None else columns|{"Stress":sample.stress.tolist()}

def sample_header(sample):return["Value","Status","Count",*role_cells(sample)]

def sample_cells(sample):
	unit=sample.serial or sample.identifier
	repeats=unit is not None and len(unit.names)<len(unit.codes)and not sample.pass_fail
	ends=sample.low.tolist(),sample.high.tolist(),sample.counts.tolist()
	return[[f"{cell_text(low)}+" if repeats and high==np.inf else written_value(low,high,sample.pass_fail),"" if sample.pass_fail else "SF"[high<np.inf],*rest,] for low,high,*rest in zip(*ends,*role_cells(sample).values(),strict=True)]

# === udfs/samples.py
def _as_given(help,is_range=False):return Argument(lambda cells:cells,help,is_range)

@func
@_described
@cell_function(sample=_as_given(SAMPLE_HELP,is_range=True),distribution=_as_given("The distribution to check the values for (default weibull)."),first_cell=_as_given('The address of the first cell, such as "J8", for messages to name cells.'),)
def SAMPLE_CHECK(sample,distribution="weibull",first_cell=""):
	"""In words, what was read from the sample, or what is wrong with it and where."""
	try:
		origin=origin_at(first_cell)if first_cell else RANGE_ORIGIN
		with naming("distribution"):name=ARGUMENTS["distribution"].read(distribution)
		read=read_sample(sample,origin)
		require_suits(read,name)
	except InputError as error:return f"Error: {error}"
	return sample_reading(read)

@func
@_described
@cell_function(
	values=_as_given("The results: a column, a row, a block to stack, or a whole table.",True),
	statuses=_as_given("The status of each value, such as F or S.",True),
	counts=_as_given("The number of units at each value.",True),
	failed=_as_given(
		'The statuses that mean a failure, as "Seal,Shaft". Others are suspensions.',True
	),
	after=_as_given("Each unit's last good inspection, for failures found at the next.",True),
	serials=_as_given(
		"Each row's serial number. Rows with one serial are readings of one unit.",True
	),
	lots=_as_given("Each row's lot, batch or heat.",True),
	subgroups=_as_given("Each row's subgroup: units taken together from a running process.",True),
	stresses=_as_given("Each row's test condition, or the age at which it was measured.",True),
)
def SAMPLE_TABLE(values,statuses=None,counts=None,failed=None,after=None,serials=None,lots=None,subgroups=None,stresses=None,):
	"""Separate ranges as one table of value, status and count, which any function takes."""
	sample=read_separate(values,failed,statuses=statuses,counts=counts,after=after,serials=serials,lots=lots,subgroups=subgroups,stresses=stresses,)
	for finding in sample.readings:
		if finding.severity==Severity.WARNING and finding.code!="ambiguous_status":raise InputError(f"values: {sentence(finding)}")
	header,rows=sample_header(sample),sample_cells(sample)
	for doubt in sample.doubts:
		if doubt.kind=="statuses":
			header[1]="Censor"
			for row,failed in zip(rows,sample.failed.tolist(),strict=True):row[1]=int(not failed)
		elif doubt.kind=="percent":
			for row in rows:row[0]=f"{100 * row[0]:.14g}%" if isinstance(row[0],float)else row[0]
		elif doubt.binding:
			reading,other,fix=doubt_in_words(doubt)
			raise InputError(f"values: {reading}. If {other}, the table is wrong. {fix}")
	return[header,*rows]

# === stats/report/run_points.py
RUN_ROWS=150

def run_rows(sample):
	everything=np.arange(sample.values.size)
	if everything.size<=RUN_ROWS:return everything
	fewer,more=sorted((everything[sample.failed],everything[~sample.failed]),key=len)
	kept=_extremes(sample,fewer,RUN_ROWS//2)
	return np.union1d(kept,_extremes(sample,more,RUN_ROWS-kept.size))

def _extremes(sample,rows,room):
	if rows.size<=room:return rows
	stretches=np.array_split(rows,room//2)
	ends=(np.argmin,np.argmax)
	return np.unique([part[end(sample.values[part])]for part in stretches for end in ends])

# === udfs/sheet_tables.py
_VERDICT_FUNCTION=FUNCTIONS[VERDICT_TABLE.__name__]

@func
@_described
@cell_function(**{each.name:Argument(lambda cells:cells,each.help,each.is_range) for each in _VERDICT_FUNCTION.parameters})
def VERDICT_CHECK(sample,lower,upper,reliability,required_confidence,distribution,slope=None,first_cell=None,future_lots=None,):
	"""Why VERDICT_TABLE gives an error for the same arguments, as text that a sheet can show."""
	asked=lower,upper,reliability,required_confidence,distribution,slope,first_cell
	try:return str(_VERDICT_FUNCTION.call(sample,*asked,future_lots)[0][1])
	except InputError as error:return f"Error: {error}"

@func
@_described
@cell_function(sample=sample_argument(SAMPLE_HELP,Sample.require_numbers))
def RUN_PLOT(sample):
	"""A table of chart coordinates: the results in their order, with the group of each."""
	groups=sample.lot or sample.subgroup or sample.serial or sample.mode
	table=[["Order","Value","Suspension","Group number","Group"]]
	for row in run_rows(sample).tolist():
		value=float(sample.values[row])
		code=int(groups.codes[row])if groups else-1
		group=[code+1,groups.names[code]]if groups and code>=0 else[0,""]
		table.append([row+1,*([value,""]if sample.failed[row]else["",value]),*group])
	return padded(table,RUN_ROWS+1)

# === stats/stress/laws.py
KELVIN_PER_EV=11604.518
ZERO_CELSIUS=273.15

@dataclass(frozen=True)
class Law:
	name:str
	title:str
	g:Callable[[Any],Floats]
	stress:Callable[[Any],Floats]
	floor:float=-np.inf
	rising:int=1
	unit:str=""
	def require_allowed(self,stress,where):
		if stress<=self.floor:raise InputError(f"{where}: the {self.title} law needs a stress above {figure(self.floor)}" f"{self.unit}, not {figure(stress)}. Correct it, or choose the linear law.")

ARRHENIUS=Law("arrhenius","Arrhenius",lambda celsius:KELVIN_PER_EV/(celsius+ZERO_CELSIUS),lambda g:KELVIN_PER_EV/g-ZERO_CELSIUS,floor=-ZERO_CELSIUS,rising=-1,unit=" °C",)
ARRHENIUS_CELSIUS=replace(ARRHENIUS,name="arrhenius-celsius")
POWER_LAW=Law("power","power",np.log,np.exp,floor=0.0)
LINEAR_LAW=Law("linear","linear",np.asarray,np.asarray)
LAWS={law.name:law for law in(ARRHENIUS,POWER_LAW,LINEAR_LAW,ARRHENIUS_CELSIUS)}
_KELVIN_LIKE=(273,574)

def require_celsius(law,sample,at):
	least,most=_KELVIN_LIKE
	if law is not ARRHENIUS:return
	assert sample.stress is not None
	low,high=float(sample.stress.min()),float(sample.stress.max())
	if any(each.code=="stress_not_celsius" for each in sample.readings):raise InputError("The temperatures are headed as °F or kelvin, and the Arrhenius law takes °C. Convert " "them, and correct the header.")
	if least<=low and high<=most:doubted=f"The temperatures, {figure(low)} to {figure(high)}, look"
	elif at is not None and high<least<=at<high+ZERO_CELSIUS:doubted=f"The temperature of use, {figure(at)}, looks"
	else:return
	raise InputError(f"{doubted} like kelvin, and the Arrhenius law takes °C. Subtract 273.15, or if °C is " f'meant, choose the law "{ARRHENIUS_CELSIUS.name}".')

# === stats/stress/regression.py
MEASURED_ROW,INTERVAL_ROW,BELOW_ROW,ABOVE_ROW=range(4)
_DIFFERENCE_STEP=1e-3
_THREE_POINTS=_DIFFERENCE_STEP*np.array([-1.0,0.0,1.0])[:,None,None]
_SETTLED_GAIN=1e-9
_MOST_SEPARATE_ROWS=100

@dataclass(frozen=True)
class CensoredRows:
	base:Base
	kinds:Indexes
	u:Floats
	widths:Floats
	g:Floats
	levels:Indexes
	counts:Floats
	@cached_property
	def spans(self):
		edges=np.searchsorted(self.kinds,range(5)).tolist()
		return list(map(slice,edges,edges[1:]))
	@cached_property
	def failures(self):return float(self.counts[:self.spans[ABOVE_ROW].start].sum())
	def design(self):
		design=np.array([self.u,np.full(self.u.size,-1.0),-self.g]).T
		return design,np.broadcast_to([1.0,0.0,0.0],design.shape)
	def log_terms(self,z,rates):
		base,terms=self.base,np.empty(z.shape)
		measured,interval,below,above=self.spans
		for span,curve in((measured,base.log_pdf),(below,base.log_cdf),(above,base.log_sf)):
			if span.stop>span.start:terms[...,span]=curve(z[...,span])
		if interval.stop>interval.start:
			widths=(rates*self.widths)[...,interval]
			terms[...,interval]=base.log_between(z[...,interval],widths)
		return terms
	def gathered(self):
		many=self.u.size>_MOST_SEPARATE_ROWS
		keys=[self.u,self.widths,self.g]
		if many:
			keys=[np.rint(12*np.arcsinh(self.u/3)),np.rint(8*np.log(self.widths+1e-3))]
			keys[0][self.spans[MEASURED_ROW]]*=self.base is not BELL_CURVE
		order=np.lexsort([*keys,self.levels,self.kinds])
		table=np.array([*keys,self.levels,self.kinds])[:,order]
		starts=np.append(True,(table[:,1:]!=table[:,:-1]).any(axis=0))
		cells,first,weights=starts.cumsum()-1,order[starts],self.counts[order]
		counts=np.bincount(cells,weights)
		def mean(x):return np.asarray(np.bincount(cells,weights*x)/counts,float)
		u,widths,g=(mean(x[order])for x in(self.u,self.widths,self.g))
		columns=[self.kinds[first],u,widths,g,self.levels[first],counts]
		if many:
			du,dg=self.u[order]-u[cells],self.g[order]-g[cells]
			along=np.sqrt(mean(du*du))
			with_u=mean(du*dg)/np.maximum(along,1e-9)
			across=np.sqrt(np.maximum(mean(dg*dg)-with_u**2,0))
			points=np.where(across>1e-6,4,np.where(along>1e-6,2,1))
			reach=np.sqrt(points//2)[:,None]
			kept=np.arange(4)<points[:,None]
			columns=[np.repeat(column,points)for column in columns]
			columns[1]+=(reach*np.outer(along,[1,-1,0,0]))[kept]
			columns[3]+=(reach*np.array([with_u,-with_u,across,-across]).T)[kept]
			columns[5]/=np.repeat(points,points)
		return CensoredRows(self.base,*columns)

def maximize_likelihood(rows,design,rate_design,theta,held=0,settled=0,):
	def at(theta):
		with np.errstate(all="ignore"):return _derivatives(rows,design,rate_design,theta)
	value,gradient,information=at(theta)
	ridge,steps=1e-10*np.eye(theta.shape[1]-held),np.zeros(theta.shape)
	settled=max(settled,_SETTLED_GAIN*rows.failures)
	for _ in range(200):
		free=information[:,held:,held:]
		steps[:,held:]=np.linalg.solve(free*(1+ridge)+ridge,gradient[:,held:,None])[...,0]
		gains=(steps*gradient).sum(axis=1)
		slack=settled+1e-12*np.abs(value)
		if(np.abs(gains)<slack).all():return theta+steps,value+gains/2,information
		for _ in range(60):
			trial=at(theta+steps)
			worse=~(trial[0]>value-slack)
			if not worse.any():break
			steps[worse]/=3
		theta,(value,gradient,information)=theta+steps,trial
	raise InputError(OUT_OF_RANGE)

def _derivatives(rows,design,rate_design,theta):
	z,rates,step=theta@design.T,theta@rate_design.T,_DIFFERENCE_STEP
	measured,interval,*_=rows.spans
	before,here,after=rows.log_terms(z+_THREE_POINTS,rates)*rows.counts
	by_z,bend_z=(after-before)/(2*step),(2*here-before-after)/step**2
	counts=rows.counts[measured]
	value=here.sum(axis=1)+np.log(rates[:,measured])@counts
	by_rate,bend_rate=np.zeros((2,*z.shape))
	by_rate[:,measured]=counts/rates[:,measured]
	bend_rate[:,measured]=by_rate[:,measured]/rates[:,measured]
	information=(design.T*bend_z[:,None])@design
	if interval.stop>interval.start:
		own,moved=rates[:,interval],z[:,interval]+_THREE_POINTS
		less,more=(rows.base.log_between(moved,own*rows.widths[interval]*(1+change)) *rows.counts[interval] for change in(-step,step))
		by_rate[:,interval]=(more[1]-less[1])/(2*step*own)
		bend_rate[:,interval]=(2*here[:,interval]-less[1]-more[1])/(step*own)**2
		twist=(less[2]-less[0]-more[2]+more[0])/(4*step**2*own)
		mixed=(design[interval].T*twist[:,None])@rate_design[interval]
		information+=mixed+mixed.swapaxes(1,2)
	information+=(rate_design.T*bend_rate[:,None])@rate_design
	value[(rates<=0).any(axis=1)]=np.nan
	return value,by_z@design+by_rate@rate_design,information

# === stats/stress/line.py
MOST_LEVELS=6
_NO_SCATTER=("One line passes through every result, so they show no scatter. Add results, or record them " "more finely.")

class AcceleratedTest:
	def __init__(self,sample,law):
		if sample.stress is None:raise InputError('There is no stress. Add a column headed "Stress" beside the values.')
		self.sample,self.law,self.stresses=sample,law,sample.stress
		lowest=int(self.stresses.argmin())
		law.require_allowed(float(self.stresses[lowest]),sample.place(lowest))
		distinct,which=np.unique(self.stresses,return_inverse=True)
		self.grouped=distinct.size>MOST_LEVELS
		self.level_count=min(distinct.size,MOST_LEVELS)
		self.levels=which*self.level_count//distinct.size
		failing=self.stresses[sample.failed]
		if not failing.size or failing.min()==failing.max():
			found=(f"Units failed only at {figure(failing[0])}" if failing.size else "No unit failed")
			raise InputError(f"{found}, and a line needs failures at two stresses. Run the test on, or add a " "higher stress.")
		first,last=law.g(np.array([failing.min(),failing.max()])).tolist()
		self.centre=first/2+last/2
		self.unit=abs(last-first)/2
		self.g=self.scaled(self.stresses)
	def scaled(self,stress):return(self.law.g(stress)-self.centre)/self.unit
	def stress_at(self,g):return self.law.stress(self.centre+self.unit*g)
	@cached_property
	def by_level(self):return[self.sample.take(self.levels==level)for level in range(self.level_count)]
	@cached_property
	def level_g(self):
		counts=self.sample.counts
		return np.bincount(self.levels,counts*self.g)/np.bincount(self.levels,counts)

@dataclass(frozen=True)
class StressLine:
	test:AcceleratedTest
	family:Family
	height:float
	tilt:float
	scale:float
	log_likelihood:float
	rows:CensoredRows
	covariance:Floats
	@property
	def coefficient(self):return self.tilt/self.test.unit
	@property
	def intercept(self):return self.height-self.coefficient*self.test.centre
	def location(self,g):return np.asarray(self.height+self.tilt*g)
	def carried_to(self,g):
		sample,moves=self.test.sample,self.tilt*(g-self.test.g)
		low,high=(np.where(np.isfinite(x),self.family.restore(self.family.transform(x)+moves),x) for x in(sample.low,sample.high))
		return replace(sample,low=low,high=high)

def fit_line(test,family):
	sample=test.sample
	low,high=family.transform(sample.low),family.transform(sample.high)
	kinds=np.where(low>-np.inf,INTERVAL_ROW*(low<high),BELOW_ROW)
	kinds[~sample.failed]=ABOVE_ROW
	order=np.argsort(kinds,kind="stable")
	kinds=kinds[order]
	low,high,g,counts=(x[order]for x in(low,high,test.g,sample.counts))
	bounded=slice(int(np.searchsorted(kinds,BELOW_ROW)))
	if counts[bounded].sum()<3 or np.ptp(g[bounded])==0:raise InputError("A line needs three failures, at two stresses or more, that were measured or lie " "between two inspections. Run the test on, or add units.")
	y,widths=np.where(kinds==BELOW_ROW,high,low),np.zeros(g.size)
	widths[bounded]=high[bounded]-low[bounded]
	weights,middles=counts[bounded]/counts[bounded].sum(),(y+widths/2)[bounded]
	across=g[bounded]-weights@g[bounded]
	tilt=float((weights*across)@(middles-middles[0])/(weights@across**2))
	height=float(weights@(middles-tilt*g[bounded]))
	u=y-height-tilt*g
	above=np.where(kinds==BELOW_ROW,-u,u)
	unit=max(math.sqrt(weights@u[bounded]**2),float(above.max())/3)
	rounding=1e-11*float(np.abs(middles).max()+family.logged)
	if unit<=rounding:raise InputError(_NO_SCATTER)
	rows=CensoredRows(family.base,kinds,u/unit,widths/unit,g,test.levels[order],counts)
	try:peaks,values,informations=maximize_likelihood(rows,*rows.design(),np.eye(1,3))
	except InputError:raise InputError(_NO_SCATTER)from None
	rate,shift,turn=peaks[0].tolist()
	rebased=np.array([[rate,0,0],[shift,1,0],[turn,0,1]])
	covariance=np.linalg.inv(rebased.T@informations[0]@rebased+1e-9*np.eye(3))
	scale=unit/rate
	if scale<=rounding or not 0<covariance[0,0]*rows.failures<1e4:raise InputError(_NO_SCATTER)
	measured=rows.spans[MEASURED_ROW]
	jacobian=counts[measured]@(math.log(unit)+family.logged*y[measured])
	return StressLine(test,family,height+shift*scale,tilt+turn*scale,scale,float(values[0]-jacobian),replace(rows,u=rate*rows.u-shift-turn*g,widths=rate*rows.widths).gathered(),covariance,)

# === stats/stress/checks.py
FAR_STRESS=2

def check_line(line):
	rows,count=line.rows,line.test.level_count
	member=rows.levels[:,None]==np.arange(count)
	failures=(rows.counts*(rows.kinds!=ABOVE_ROW))@member
	spare=failures.sum()-np.count_nonzero(failures)
	straight,alike=noted("line_assumed"),noted("scatter_assumed")
	def peak(scale_of,start):
		design=np.hstack([rows.u[:,None]*scale_of,-1.0*member])
		rate_design=np.hstack([scale_of,0.0*member])
		peaks,values,_=maximize_likelihood(rows,design,rate_design,start[None],settled=1e-3)
		return peaks[0],float(values[0])
	try:theta,by_level=peak(np.ones((rows.u.size,1)),np.append(1,9*(failures==0)))
	except InputError:return straight,alike
	if count>2 and spare:
		ratio=2*(by_level-rows.log_terms(rows.u,np.ones(1))@rows.counts)
		f_ratio=math.expm1(min(max(ratio,0)/failures.sum(),500))*spare/(count-2)
		straight=_tested("line_straight","line_bends",fdtrc(count-2,spare,f_ratio))
	lows=np.where(member&(rows.kinds!=BELOW_ROW)[:,None],rows.u[:,None],-np.inf)
	highs=np.where(member.T&(rows.kinds!=ABOVE_ROW),rows.u+rows.widths,np.inf)
	own=(rows.counts*(rows.kinds<BELOW_ROW))@member>1
	own&=lows.max(axis=0)>highs.min(axis=1)+1e-6
	if(scales:=int(own.sum()))>1:
		scale_of=1.0*member[:,own]
		scale_of[:,failures[own].argmax()]+=1-scale_of.sum(axis=1)
		_,apart=peak(scale_of,np.append(np.full(scales,theta[0]),theta[1:]))
		freedoms=failures[own]-1
		bartlett=1+((1/freedoms).sum()-1/freedoms.sum())/(3*(scales-1))
		ratio=2*max(apart-by_level,0)*(freedoms/failures[own]).mean()/bartlett
		alike=_tested("scatter_alike","scatter_differs",chdtrc(scales-1,ratio))
	return straight,alike

def _tested(good,bad,p_value):
	if p_value>FALSE_ALARM_RATE:return noted(good,p_value=float(p_value))
	return warned(bad,p_value=float(p_value))

def check_direction(line):return[warned("rises_with_stress")]if line.tilt*line.test.law.rising>0 else[]

def check_stress_reach(g):
	ranges=(abs(g)-1)/2
	if ranges>FAR_STRESS:return warned("far_stress",ranges=ranges)
	return noted("some_stress_reach",ranges=ranges)if ranges>1e-9 else noted("stress_within")

def left_out_findings(sample):return[warned("groups_left_out",role=role) for role,column in(("lot",sample.lot),("subgroup",sample.subgroup),("mode",sample.mode),) if column is not None and np.unique(column.codes[column.codes>=0]).size>1]

# === stats/stress/posterior.py
_ACROSS=3*np.sinh(np.linspace(-1.7,1.7,13))
_CHUNK=60_000
TIMED_FAILURES=0.75

def fit_at(line,g):
	location=float(line.location(g))
	if line.family.logged and abs(location)>600:raise InputError(OUT_OF_RANGE)
	likelihood=Likelihood(line.carried_to(g),line.family)
	se_log_scale=math.sqrt(line.covariance[0,0])
	return FamilyFit(line.family,location,line.scale,line.log_likelihood,likelihood,se_log_scale)

def level_timed_share(line):
	test,shares=line.test,[0.0]
	for level,g in zip(test.by_level,test.level_g.tolist(),strict=True):
		if not level.failures:
			z=(line.family.transform(level.low)-line.location(g))/line.scale
			shares.append(min(1.0,-float(line.family.base.log_sf(z)@level.counts)))
		elif level.suspensions:
			inspected=level.has_intervals and level.low[~level.failed].max()==level.largest
			shares.append(1.0 if inspected else fitted_timed_share(level,fit_at(line,g)))
	return max(shares)

class StressPosterior(LocationScalePosterior):
	def __init__(self,line,fit,direction,timed):
		self._line,self._direction,self._allowance=line,np.array(direction),timed
		super().__init__(line.test.sample,fit,by_clock=True)
		self.timed=timed
	def _fill(self,s):
		rows,rates,power=self._line.rows,np.exp(-s),self._likelihood_power
		design,rate_design=rows.design()
		covariance=self._line.covariance
		starts=np.outer(rates-1,covariance[0]/covariance[0,0])+np.eye(1,3)
		peaks,_,informations=maximize_likelihood(rows,design,rate_design,starts,held=1)
		informations=power*informations[:,1:,1:]+np.eye(2)/4
		along=np.linalg.inv(informations)@self._direction
		self._peaks,self._widths=peaks[:,1:]@self._direction,np.sqrt(along@self._direction)
		self._shifts=self._peaks[:,None]+self._widths[:,None]*self._offsets
		across=self._direction[::-1]*[1,-1]
		across_widths=(informations@across@across)**-0.5
		z_along=(along/self._widths[:,None])@design[:,1:].T
		z_across=np.outer(across_widths,design[:,1:]@across)
		ridge=(peaks@design.T)[:,None]+self._offsets[:,None]*z_along[:,None]
		flat=ridge.reshape(-1,1,rows.u.size)
		logs,step=np.empty((len(flat),_ACROSS.size)),1+_CHUNK//(_ACROSS.size*rows.u.size)
		for first in range(0,len(flat),step):
			part=slice(first,first+step)
			of=np.arange(len(flat))[part]//self._offsets.size
			z=flat[part]+_ACROSS[:,None]*z_across[of,None]
			logs[part]=rows.log_terms(z,rates[of,None,None])@rows.counts
		logs=power*logs.reshape(s.size,-1,_ACROSS.size)
		tops=logs.max(axis=(1,2))
		cells=np.exp(logs-tops[:,None,None])*np.hypot(3,_ACROSS)
		sums=cells.sum(axis=2)
		self._densities=sums*np.gradient(self._offsets,edge_order=2)
		means=cells@_ACROSS/np.maximum(sums,1e-300)
		self._typical_z=ridge+means[...,None]*z_across[:,None]
		totals=tops+np.log(self._densities.sum(axis=1)*self._widths*across_widths)
		measured=power*float(rows.counts[rows.spans[MEASURED_ROW]].sum())
		return totals+(2-measured-extra_power(self._allowance))*s
	@cached_property
	def _guarded(self):
		power=TIMED_FAILURES*extra_failures(self._allowance,LOWER,slope_known=True)
		if not power:return self._plain
		rows=self._line.rows
		hazards=np.minimum(-rows.base.log_sf(self._typical_z),1e50)*rows.counts
		totals=np.maximum(hazards.sum(axis=2),1e-100)
		deviations=rows.g-(hazards@rows.g/totals)[...,None]
		determinants=np.maximum(totals*(hazards*deviations**2).sum(axis=2),1e-100)
		return RunningShares(self._densities*determinants**power)

class StressMethod(FamilyMethod):
	def __init__(self,line,side,g):
		super().__init__(line.test.sample,side,fit_at(line,g))
		self.line,self.g,self._noncentral=line,g,None
		direction=np.array([1,g])
		self._error=math.sqrt(self._error**2+direction@line.covariance[1:,1:]@direction)
	@cached_property
	def timed(self):return level_timed_share(self.line)
	@cached_property
	def posterior(self):return StressPosterior(self.line,self.fit,(1,self.g),self.timed)

def coefficient_bounds(line,confidence):
	posterior=StressPosterior(line,fit_at(line,0),(0,1),level_timed_share(line))
	error=math.sqrt(line.covariance[2,2])
	def bound(above):
		margin=solve_by_secants(lambda margin:above-posterior.share_above(error*math.sinh(margin),0,UPPER),0.0,1.0,edge=20,)
		return(line.tilt+line.scale*error*math.sinh(margin))/line.test.unit
	return[bound((1+confidence)/2),bound((1-confidence)/2)]

# === stats/stress/study.py
class StressStudy(Study):
	def __init__(self,sample,side,distribution,law,at=None):
		sample.require_numbers()
		if distribution==COUNT:raise InputError('A count cannot be carried to another stress. Choose a distribution, or "unknown".')
		super().__init__(sample,side,distribution)
		self.test,self.at,self.g=AcceleratedTest(self.sample,law),at,0.0
		_require_separate_units(self.sample)
		require_celsius(law,sample,at)
		if at is not None:
			law.require_allowed(at,"The stress of use")
			self.g=float(self.test.scaled(at))
		self.line=None
		self._lines={}
	def stress_line(self,name):
		if name not in self._lines:self._lines[name]=fit_line(self.test,FAMILIES[name])
		return self._lines[name]
	def can_answer(self,name):
		if name==self.distribution:return bool(self.stress_line(name))
		with suppress(InputError):
			suits=self.sample.positive or not FAMILIES[name].logged
			return bool(suits and self.stress_line(name))
		return False
	@cached_property
	def candidates(self):
		names=[name for name in FAMILIES if self.can_answer(name)]or[NORMAL.name]
		fits={name:self.fit(name)for name in names}
		lowest={name:replace(fits[name],location=line.height-abs(line.tilt)) for name,line in self._lines.items()}
		return CandidateFits(fits,plausible_shapes(self.sample,lowest)or list(fits))
	def fit(self,name):
		if name not in self._fits:self._fits[name]=fit_at(self.stress_line(name),self.g)
		return self._fits[name]
	def engine(self,name):
		if name not in self._engines:self._engines[name]=StressMethod(self.stress_line(name),self.side,self.g)
		return self._engines[name]
	def method(self,*names):return LeastOf([self.engine(name)for name in names or self.deciders])

def _require_separate_units(sample):
	column=sample.serial or sample.identifier
	if column is None:return
	units=column.codes
	if sample.lot is not None:units=units+len(column.names)*(sample.lot.codes+1)
	again=column.codes>=0
	again[np.unique(units,return_index=True)[1]]=False
	if again.any():
		row=int(again.argmax())
		raise InputError(f'{sample.place(row)}: unit "{column.names[column.codes[row]][:20]}" comes again, and ' "a line in stress needs a separate unit for each result. Keep one result of each, or " "if these are different units, leave out that column.")

# === stats/models/stress.py
_LINE_OUTLIER_RATE=0.01

class LineInStress(Model):
	name="stress"
	study:StressStudy
	def method(self,*names):return self.study.method(*names)
	def on(self,sample):
		study=self.study
		return LineInStress(StressStudy(sample,study.side,study.distribution,study.test.law,study.at))
	def advice(self,question,answer):
		if answer.confidence>0.5:return noted("test_nearer_use")
		return super().advice(question,answer)
	def review(self,question,shapes,decider):
		study,line=self.study,self.study.stress_line(decider)
		carried={name:Study(study.stress_line(name).carried_to(study.g),study.side,name) for name in[decider,*self.deciders]}
		fits=[check_fit(each,name)for name,each in carried.items()]
		fit=next((each for each in fits if each.severity==Severity.NOTE),fits[0])
		tail,reach=check_reach(carried[decider],question,decider),check_stress_reach(study.g)
		levels=[]if study.test.grouped else study.test.by_level
		patterns={f.code:f for level in levels for f in pattern_findings(level,study.side)}
		diagnostics=[
			*self._misses_in_use(question,shapes[decider]),
			*(check_direction(line)if study.side!=UPPER else[]),
			*left_out_findings(self.sample),
			*patterns.values(),
			*self._outliers(question,decider,shapes[decider],carried[decider].sample),
			*check_line(line),
			reach,
			*other_shape_findings(study,question,shapes,decider),
			fit,
			*([tail]if tail.code=="far_tail" else[]),
			*([warned("timed_test")]if study.engine(decider).timed else[]),
		]
		return Review(diagnostics,fit,reach)
	def _misses_in_use(self,question,answer):
		there=self.study.test.stresses==self.study.at
		if not(answer.passed and there.any()):return[]
		sample=self.study.sample.take(there)
		missed=Count(sample,self.study.side).sure_misses(question.limits)
		if missed<=sample.units*(1-question.reliability):return[]
		return[warned("misses_in_use",missed=missed,units=sample.units)]
	def _outliers(self,question,shape,now,carried):
		sample,findings=self.study.sample,[]
		for end,row,ends in(("unusually low",int(np.argmin(carried.high)),sample.high),("unusually high",int(np.argmax(carried.low)),sample.low),):
			with suppress(InputError):
				others=self.on(sample.without_one(row))
				g=float(others.study.test.scaled(self.study.test.stresses[row]))
				there=StressMethod(others.study.stress_line(shape),self.study.side,g)
				if not there.surprised(ends[row],end=="unusually high",_LINE_OUTLIER_RATE/sample.units):continue
				then=others.answers(question,shape)[shape]
				if then.passed!=now.passed or abs(now.confidence-then.confidence)>0.05:
					figures={"end":end,"value":float(ends[row]),"place":sample.place(row)}
					figures|={"now":now.confidence,"then":then.confidence}
					findings.append(warned("outlier",**figures))
		return findings

def stress_model(sample,law,at,lower,upper,distribution,names=("lower","upper"),):
	limits=Limits.given(lower,upper,pass_fail=False)
	study=StressStudy(sample,limits.side,distribution,law,at)
	require_positive_limit(study,limits,names)
	return LineInStress(study),limits

# === stats/report/stress_plot.py
LEVEL_POINTS=20
BOUND_POINTS=5

@dataclass(frozen=True)
class StressLevel:
	lowest:float
	highest:float
	units:int
	failures:int
	location:float
	median:float
	acceleration:float|None

def median_at(line,g):return line.family.restore(line.location(g)+line.scale*line.family.base.quantile(np.log(0.5)))

def stress_levels(line,use):
	test,levels=line.test,[]
	for number,(sample,g)in enumerate(zip(test.by_level,test.level_g.tolist(),strict=True)):
		stresses=test.stresses[test.levels==number]
		levels.append(StressLevel(float(stresses.min()),float(stresses.max()),sample.units,sample.failures,float(line.location(g)),float(median_at(line,g)),float(np.exp(line.tilt*(use-g)))if line.family.logged else None,))
	return levels

def _thinned(points,most):
	count=points.shape[1]
	return points[:,np.linspace(0,count-1,min(count,most)).round().astype(int)]

def level_points(line):
	test=line.test
	sample=line.carried_to(test.level_g[test.levels])if test.grouped else test.sample
	found=[]
	for number in range(test.level_count):
		level,points=sample.take(test.levels==number),np.empty((2,0))
		if level.failures:
			ranks=rank_failures(level)if level.rankable else None
			points=np.array(plotted_failures(level,ranks,line.family))
		found.append(_thinned(points,LEVEL_POINTS))
	return found

def stress_points(line,rows,most):
	test=line.test
	pairs=np.unique(test.stresses[rows]+1j*test.sample.values[rows])
	return _thinned(np.array([pairs.imag,pairs.real]),most)

def bound_in_stress(study,shape,question):
	line,test=study.stress_line(shape),study.test
	places=np.linspace(min(study.g,test.g.min()),max(study.g,test.g.max()),BOUND_POINTS)
	if study.g not in places:places[1+np.abs(places[1:-1]-study.g).argmin()]=study.g
	deciding,curve=[*map(study.stress_line,study.deciders)],[]
	for g in places.tolist():
		with suppress(InputError):
			method=study.method()
			if g!=study.g:method=LeastOf([StressMethod(each,study.side,g)for each in deciding])
			limits=method.limit(question.reliability,question.required.evidence)
			curve.append((float(test.stress_at(g)),float(median_at(line,g)),limits))
	return curve

# === words/stress_record.py
STRESS_COVERS=("It assumes that the law holds at the stress of use, and that units fail there as they did in " "the test.")

def coefficient_title(line):
	if not line.family.logged or line.test.law is LINEAR_LAW:return "Coefficient"
	return "Exponent" if line.test.law is POWER_LAW else "Activation energy (eV)"

def line_equation(line):
	left="θ" if line.family is WEIBULL else "median"
	g={POWER_LAW:"ln(stress)",LINEAR_LAW:"stress"}.get(line.test.law,"11604.518 / (°C + 273.15)")
	sign="-" if line.coefficient<0 else "+"
	left=f"ln({left})" if line.family.logged else "mean"
	return f"{left} = {line.intercept:.7g} {sign} {abs(line.coefficient):.7g} * {g}"

def line_record(line):return{"Intercept":line.intercept,"Coefficient":line.coefficient,"Scale":line.scale,"Log-likelihood":line.log_likelihood,"Slope":1/line.scale if line.family is WEIBULL else None,"Distribution":line.family.title,"Equation":line_equation(line),"Levels":line.test.level_count,}

def level_words(level,law):
	ends=dict.fromkeys([f"{level.lowest:.6g}",f"{level.highest:.6g}"])
	return " to ".join(ends)+law.unit

def stress_study(verdict):
	assert isinstance(verdict.study,StressStudy)
	return verdict.study

def stress_conclusion(verdict):
	study=stress_study(verdict)
	assert study.at is not None
	unit,said=study.test.law.unit,conclusion(verdict)
	return(f"At {'' if unit else 'a stress of '}{figure(study.at)}{unit}, {said[0].lower()}{said[1:]}")

# === udfs/stress.py
STRESS_FIT_ROWS=20
STRESS_ROWS=1+MOST_LEVELS*LEVEL_POINTS
SURVIVOR_POINTS=40
STRESS_HEADER=[*("Label","Value"),*("Level","Stress","Units","Failures","Location","Median","Acceleration"),*("Ranked value","Rank","Failed value","Failed stress","Unfailed value","Unfailed stress"),*("Line stress","Line median","Lower bound","Upper bound"),]
_STRESSED_HELP=('A table with a "Value" and a "Stress" column, and if needed "Status" (F or S) and "Count".')
_STRESS_ARGUMENTS={
	"sample":Argument(lambda cells:read_sample(cells,stress=True),_STRESSED_HELP,True),
	"law":_choice(LAWS,'"arrhenius" (the stress in °C), "power" or "linear".'),
	"at":any_number("The stress of use, in the unit of the sample's stresses."),
	**LIMITS_OR_BLANKS,
	"distribution":Argument(
		ARGUMENTS["distribution"].read,
		'"weibull", "lognormal", "normal" or "unknown" (must hold for each plausible one).',
	),
}
_stress_question=cell_function(**_STRESS_ARGUMENTS)

@func
@_described
@_stress_question
def STRESS_FIT(sample,law,distribution):
	"""A labelled table of the line of life against stress, by maximum likelihood, and its checks."""
	study=StressStudy(sample,LOWER,distribution,law)
	line=study.stress_line(study.deciders[0])
	checks=check_line(line)
	record=line_record(line)
	for name,check in zip(("Line","Scatter"),checks,strict=True):record|={f"{name} p-value":check.figures.get("p_value"),f"{name} check":sentence(check),}
	found=[*sample.readings,*check_direction(line),*left_out_findings(sample),*checks]
	record|=_numbered("Warning",found,Severity.WARNING)
	return labelled(record.items(),STRESS_FIT_ROWS)

@func
@_described
@_stress_question
def STRESS_CONFIDENCE(sample,law,at,lower,upper,reliability,distribution,):
	"""The exact confidence that this share of units meets the limits at the stress of use."""
	model,limits=stress_model(sample,law,at,lower,upper,distribution)
	return to_confidence(_unwarned(model).evidence(limits,reliability))

@func
@_described
@_stress_question
def STRESS_LIMIT(sample,law,at,reliability,confidence,side,distribution,):
	"""The limit that this share of units is shown to meet at the stress of use."""
	model=LineInStress(StressStudy(sample,side,distribution,law,at))
	return _unwarned(model).limit(reliability,to_evidence(confidence)).ends[side]

@func
@_described
@cell_function(**_STRESS_ARGUMENTS |{"sample":Argument(lambda cells:cells,_STRESSED_HELP,True),"first_cell":Argument(origin_at,'The first cell, such as "J8", for messages to name cells.'),})
def STRESS_TABLE(sample,law,at,lower,upper,reliability,confidence,distribution,first_cell=None,):
	"""All that the sheet of an accelerated test shows: the verdict, the levels and the charts."""
	try:
		read=read_sample(sample,first_cell or RANGE_ORIGIN,stress=True)
		model,limits=stress_model(read,law,at,lower,upper,distribution)
		verdict=judge(model,Question(limits,reliability,Answer.at(confidence)))
		record=_stress_verdict_record(verdict,model.study)
		blocks=[labelled(record.items(),1),*_stress_blocks(verdict,model.study)]
	except InputError as error:blocks=[[["Verdict","NO VERDICT"],["Problem",str(error)]],[[""]*(len(STRESS_HEADER)-2)],]
	rows=zip(*(padded(block,STRESS_ROWS-1)for block in blocks),strict=True)
	return[STRESS_HEADER,*([cell for part in row for cell in part]for row in rows)]

def _unwarned(model):
	for finding in left_out_findings(model.sample):raise InputError(f"sample: the line cannot allow for {finding.figures['role']}s. Use STRESS_TABLE, " "which warns of it, or leave out that column to take all units as alike.")
	return bare_method(model)

def _numbered(label,findings,severity):
	texts=[sentence(each)for each in findings if each.severity==severity]
	rows=[*texts[:REMARK_ROWS-1]," ".join(texts[REMARK_ROWS-1:])]
	return{f"{label}s":len(texts)}|{f"{label} {n}":text for n,text in enumerate(rows,1)}

def _stress_verdict_record(verdict,study):
	line=study.stress_line(verdict.decider)
	record=verdict_record(verdict)|shape_record(verdict)|line_record(line)
	for label in("Misses","Contradicted","Count only confidence","Theta","Note 1 code"):record.pop(label,None)
	lowest,highest=coefficient_bounds(line,verdict.question.required.confidence)
	found=*verdict.notes,verdict.review.reach,verdict.review.fit
	notes=[each for each in found if each and each.severity==Severity.NOTE]
	checks=[each for each in notes if each.code in STRESS_SENTENCES]
	return record|{"Conclusion":stress_conclusion(verdict),"Covers":STRESS_COVERS,"Coefficient name":coefficient_title(line),"Coefficient lower":lowest,"Coefficient upper":highest,"Median":float(median_at(line,study.g)),**_numbered("Warning",verdict.warnings,Severity.WARNING),**_numbered("Note",[each for each in notes if each not in checks],Severity.NOTE),"Checks":" ".join(map(sentence,checks)),}

def _stress_blocks(verdict,study):
	line,failed=study.stress_line(verdict.decider),study.sample.failed
	levels=[[level_words(x,study.test.law),x.lowest,x.units,x.failures,x.location,x.median,x.acceleration or "",] for x in stress_levels(line,study.g)]
	blank=[["",""]]
	ranked=[row for points in level_points(line) for row in padded(points.T.tolist()or blank,LEVEL_POINTS)]
	failures=stress_points(line,failed,STRESS_ROWS-1).T.tolist()
	survivors=stress_points(line,~failed,SURVIVOR_POINTS).T.tolist()
	curve=[[stress,median,limits.ends.get(LOWER,""),limits.ends.get(UPPER,"")] for stress,median,limits in bound_in_stress(study,verdict.decider,verdict.question)]
	return[levels,ranked,failures,survivors or blank,(curve+curve[-1:]*BOUND_POINTS)[:BOUND_POINTS]or[[""]*4],]

# === stats/bulletins/durability.py
def equation_14(goal,blife,slope,n,fraction):return z_evidence(slope*math.sqrt(n*(1+fraction)/2)*log_ratio(blife,goal))

def equation_15(goal_entropy,test_entropy,n):return equation_14(test_entropy,goal_entropy,1,n,-math.expm1(-test_entropy))

# === stats/bulletins/seven_formulas.py
_PRINTED_SIGMA=0.55

def formula_1(target,blife,slope,n):return slope*math.sqrt(n)/_PRINTED_SIGMA*log_ratio(blife,target)

def formula_2(fraction,confidence,slope,theta,n):
	order=0.3+fraction*(n+0.4)
	rank=float(betaincinv(order,n-order+1,1-confidence))
	if not 0<rank<1:raise InputError(OUT_OF_RANGE)
	return b_life(rank,slope,theta)

def formula_3(blife1,blife2,slope,n1,n2,q):
	if q>0.5:raise InputError(f"Formula III holds for a fraction up to 0.5, not {q:g}. Use BLIFE_COMPARE.")
	return math.sqrt(2*q)*formula_4(blife1,blife2,slope,n1,n2)

def formula_4(blife1,blife2,slope,n1,n2):
	if min(n1,n2)<2:raise InputError("A comparison needs at least 2 units in each sample. Check n1 and n2.")
	return slope*math.pow((n1-1)*(n2-1),0.25)*log_ratio(blife2,blife1)

def formula_5(standard,slope,n):return math.sqrt(2*n)/_PRINTED_SIGMA*(1-standard/slope)

def formula_6(slope1,slope2,n1,n2):
	k=math.sqrt(1+2*math.sqrt(n1*n2)/(n1+n2))
	return K*k*(slope2-slope1)/(slope1/math.sqrt(2*n1)+slope2/math.sqrt(2*n2))

def formula_7(total_entropy,failures):
	if not failures:raise InputError("Formula VII needs a failure. With none, use EXACT_GOAL_CONFIDENCE.")
	return math.sqrt(failures)*(total_entropy/failures-1)/_PRINTED_SIGMA

# === udfs/summary_formulas.py
_GOAL_LIFE=above_zero("The B-life that is required.")

@func
@_described
@cell_function(goal=_GOAL_LIFE)
def BLIFE_EVIDENCE(goal,blife,slope,n,fraction):
	"""Evidence that the true B-life beats the goal (1999, equation 14)."""
	return equation_14(goal,blife,slope,n,fraction)

@func
@_described
@cell_function(goal_entropy=above_zero("The most entropy allowed: -ln of the required reliability."),test_entropy=above_zero("The entropy at the same life, on the test's Weibull line."),)
def ENTROPY_EVIDENCE(goal_entropy,test_entropy,n):
	"""Evidence that the true entropy is below the goal (1999, equation 15)."""
	return equation_15(goal_entropy,test_entropy,n)

@func
@_described
@cell_function(target=_GOAL_LIFE)
def BLIFE_CONFIDENCE(target,blife,slope,n):
	"""Confidence that the true B-life is at least the target (1983, formula I)."""
	return to_confidence(formula_1(target,blife,slope,n))

@func
@_described
@cell_function()
def BLIFE_BOUND(fraction,confidence,slope,theta,n):
	"""The lower bound on a B-life at that confidence (1983, formula II)."""
	return formula_2(fraction,confidence,slope,theta,n)

@func
@_described
@cell_function()
def BLIFE_COMPARE_NONPAR(blife1,blife2,slope,n1,n2,fraction):
	"""Confidence that the second B-life exceeds the first, up to the median (1983, formula III)."""
	return to_confidence(formula_3(blife1,blife2,slope,n1,n2,fraction))

@func
@_described
@cell_function()
def BLIFE_COMPARE(blife1,blife2,slope,n1,n2):
	"""Confidence that the second B-life exceeds the first (1983, formula IV)."""
	return to_confidence(formula_4(blife1,blife2,slope,n1,n2))

@func
@_described
@cell_function()
def SLOPE_CONFIDENCE(standard,slope,n):
	"""Confidence that the true slope is above the standard (1983, formula V)."""
	return to_confidence(formula_5(standard,slope,n))

@func
@_described
@cell_function(slope1=above_zero("The first slope."),slope2=above_zero("The second slope."))
def SLOPE_COMPARE(slope1,slope2,n1,n2):
	"""Confidence that the second true slope exceeds the first (1983, formula VI)."""
	return to_confidence(formula_6(slope1,slope2,n1,n2))

@func
@_described
@cell_function()
def GOAL_CONFIDENCE(sample,goal_slope,goal_theta):
	"""Confidence that life beats a goal distribution (1983, formula VII)."""
	total=math.exp(min(goal_log_hazard(sample,goal_slope,goal_theta),700))
	return to_confidence(formula_7(total,sample.failures))

@func
@_described
@cell_function(total_entropy=from_zero("The goal's entropy summed over all units, failed or not."),failures=whole_from(0,"The number of failures."),)
def ENTROPY_CONFIDENCE(total_entropy,failures):
	"""Formula VII of 1983, from the total entropy."""
	return to_confidence(formula_7(total_entropy,failures))

# === udfs/two_limits.py
_two_limit_question=cell_function(**ANY_RESULTS)

@func
@_described
@_two_limit_question
def BETWEEN_CONFIDENCE(sample,lower,upper,reliability,distribution):
	"""The exact confidence that this share of units lies between both limits."""
	model,limits=model_of(sample,lower,upper,distribution)
	return to_confidence(bare_method(model).evidence(limits,reliability))

@func
@_described
@_two_limit_question
def BETWEEN_RELIABILITY(sample,lower,upper,confidence,distribution):
	"""The share of units shown to lie between both limits, at that confidence."""
	model,limits=model_of(sample,lower,upper,distribution)
	return bare_method(model).reliability(limits,to_evidence(confidence))

@func
@_described
@_two_limit_question
def TOLERANCE_INTERVAL(sample,reliability,confidence,distribution):
	"""One row of two limits that hold this share of units, at that confidence."""
	model=choose_model(sample,BOTH,distribution)
	limits=bare_method(model).limit(reliability,to_evidence(confidence))
	if limits.side!=BOTH:raise InputError(OUT_OF_RANGE)
	return[[limits.lower,limits.upper]]

# === intake/field/layouts.py
_AGE_WORD=r"(?:age|mis|mos?|m|months?(?: in service)?)?"
_AGE_HEADING=re.compile(rf"(?i){_AGE_WORD}[ _]?(\d{{1,3}}) ?{_AGE_WORD}")

def labels_first(columns,top,origin):
	header=[cells[top]for cells in columns]
	months=header_months(header)
	free=[c for c,x in enumerate(header)if not(c in months or TOTAL_HEADER.search(str(x)))]
	below={c:columns[c][top+1:top+4]for c in free}
	units=[c for c in free if any(map(looks_numeric,below[c]))]
	labels=[c for c in free if any(map(is_date,below[c]))or worded_months(below[c])]
	labels=[c for c in labels if c not in units]
	if len(months)<2 or len(labels)!=1 or len(units)!=1:return columns,origin
	order=[*labels,*units,*(c for c in range(len(columns))if c not in labels+units)]
	moved=replace(origin,place=lambda row,c:origin.place(row,order[c]))
	return[columns[c]for c in order],moved

def first_age(headings,cells,offsets):
	found=[_AGE_HEADING.fullmatch(cell_text(heading))for heading in headings]
	ages=[int(match[1])if match else-1 for match in found]
	if ages[0]not in(0,1)or ages!=[*range(ages[0],ages[0]+len(ages))]:return None
	rows,places=np.nonzero(~np.isnan(cells))
	late=np.array(offsets)[rows]
	today=max(places.max(initial=0),offsets[-1]+1-ages[0])
	return ages[0]if(places<late).any()and(places+late<=today).all()else None

def by_calendar_month(by_age,offsets):
	cells=np.full((len(offsets),by_age.shape[1]+offsets[-1]),np.nan)
	for row,offset in enumerate(offsets):cells[row,offset:offset+by_age.shape[1]]=by_age[row]
	return cells

def without_month_of_shipment(figures,offsets):
	figures,last=figures.copy(),int(np.nonzero(~np.isnan(figures))[1].max())
	corner,moved=0*figures[-1,1],0
	for row,own in enumerate(offset+1 for offset in offsets if offset<last):
		if(prompt:=figures[row,own])>0:
			place,sign=(own+1,1)if own<last else(0,-1)
			figures[row,place]=np.nan_to_num(figures[row,place])+sign*prompt
			moved+=int(prompt)
		figures[row,own]=corner
	return np.delete(figures,1,axis=1),moved

# === intake/field/warranty.py
_WARRANTY_FORM=("Give one row a month of shipment: its label, the units shipped, then the returns in each " "calendar month, from the month after the first shipment.")
_TOO_EARLY=("this return comes before the row's first month in service. The row or the table may be " "shifted to the left. If the columns are ages, head them 1, 2, 3, and leave each age that a " "row has not reached blank.")
_MOST_SHIPPED=1e12
MISSED_RETURNS=10
_NO_FIGURE={"*","-","\N{EN DASH}","\N{EM DASH}"}

def read_warranty(cells,origin=RANGE_ORIGIN):return read_warranty_columns(as_columns(cells),origin,zeros_are_typed=False)

def read_warranty_columns(columns,origin,zeros_are_typed=True):
	columns=[[None if _is_no_figure(cell)else cell for cell in cells]for cells in columns]
	top,used=table_extent(columns)
	if len(used)<3:raise InputError("There are no returns. "+_WARRANTY_FORM)
	columns,origin=labels_first(columns,top,origin)
	top,used=table_extent(columns)
	left,notes=used[0],list[Finding]()
	_check_column_order(columns,left,origin)
	head,top=_warranty_header(columns[left:],top)
	months,first_month=range(left+2,used[-1]+1),None
	kept=[left+1,*months]
	if head is not None:kept[1:],first_month=_return_columns(columns,months,head,origin,notes)
	labels=columns[left][top:]
	totals={row for row,x in enumerate(labels)if PLAIN_SUMMARY.fullmatch(cell_text(x)[:99])}
	figures=np.array([read_number_column(without_rows(columns[c][top:],totals),top,c,origin)for c in kept]).T
	known=np.nan_to_num(figures).clip(-1e99,1e99)
	filled=np.flatnonzero(known.any(axis=1)).tolist()
	totals|={r for r in filled[2:][-1:]if sums_up(cell_text(labels[r]or None),known,r)}
	notes+=[noted("total_row",place=origin.place(top+row,left))for row in sorted(totals)]
	filled=[row for row in filled if row not in totals]
	if not filled or len(kept)<2:raise InputError("There are no shipments with returns. "+_WARRANTY_FORM)
	rows=[r for r in range(filled[-1]+1)if r in filled or(labels[r]and r not in totals)]
	shipments=[labels[row]for row in rows]
	named=[*(dated_months(shipments)or worded_months(shipments)).values()]
	if len(named)==len(rows)and max(month_steps(named),default=0)<0:
		rows.reverse()
		notes+=[]if noted("newest_first")in notes else[noted("newest_first")]
	figures,moved=figures[rows],[0]*len(rows)
	if head is None and ends_in_total(known[rows,1:]):
		notes.append(noted("total_column"))
		figures=figures[:,:-1]
	def fault(row,column,cause):
		place=min(max(column-moved[row],1),len(kept)-1)if column>0 else 0
		return origin.error(top+rows[row],kept[place]if column>=0 else left,cause)
	start,offsets=_shipment_months([labels[row]for row in rows],fault)
	zero_filled=not zeros_are_typed and not np.isnan(figures).any()
	_check_counts(figures,fault)
	lag=1
	if head is not None:
		headings=[columns[c][head]for c in kept[1:]]
		lag=_first_lag(labels[rows[0]],headings[0],start,first_month)
		if(age:=first_age(headings,figures[:,1:],offsets))is not None:
			figures=np.column_stack([figures[:,0],by_calendar_month(figures[:,1:],offsets)])
			lag,moved=age,offsets
			notes.append(noted("returns_by_age"))
		if lag not in(0,1):
			month=f"{month_label(start + 1)}, " if start else ""
			cause=f"the returns must start in {month}the month after the first shipment, or in "
			raise origin.error(head,kept[1],cause+"its own. The table may be shifted.")
	if not lag:
		ages=np.arange(figures.shape[1]-1)-np.array(offsets)[:,None]
		_refuse_first((ages<0)&(figures[:,1:]>0),1,fault,_TOO_EARLY)
		figures,prompt=without_month_of_shipment(figures,offsets)
		notes+=[noted("same_month_returns",returns=prompt)]if prompt else[]
		moved=[places-1 for places in moved]
	returns,term=_placed_returns(figures[:,1:],offsets,fault,notes)
	_check_last_months(returns,offsets,zero_filled,fault)
	if first_month is None and not any(moved)and _may_be_shifted(returns,offsets):
		if zero_filled:
			cause=("no row has a return in its first month, so the table may be shifted to the right. " "If it is not, head the columns with their months.")
			raise fault(0,1,cause)
		notes.append(warned("empty_first_months"))
	names=[cell_text(labels[row])for row in rows]
	table=_with_every_month(names,figures[:,0],returns,start,offsets)
	table=replace(table,term=term)
	return replace(table,notes=(*notes,*running_total_findings(table)))

def _is_no_figure(cell):return isinstance(cell,str)and cell.strip()in _NO_FIGURE

def _check_column_order(columns,left,origin):
	for row,(label,units)in enumerate(zip(*columns[left:left+2],strict=True)):
		if looks_numeric(label)and not looks_numeric(units)and is_date(units):
			cause=f"{quoted_cell(units)} stands where the units shipped belong."
			raise origin.error(row,left+1,f"{cause} {_WARRANTY_FORM}")

def _first_lag(label,heading,start,first):
	if start and first:return first-start
	shipped,returned=worded_months([label]),worded_months([heading])
	return month_steps([shipped[0],returned[0]])[0]if shipped and returned else 1

def _warranty_header(columns,top):
	labels,shipped,*months=columns
	first=top
	while first<len(labels)and not header_months([labels[first]or None]):
		cell=shipped[first]
		if is_error_cell(cell)or(looks_numeric(cell)and(cell!=0 or labels[first])):break
		first+=1
	widths={row:sum(bool(cell_text(m[row]or None))for m in months)for row in range(top,first)}
	fullest=max(reversed(widths),key=widths.__getitem__,default=top)
	return(fullest if widths.get(fullest,0)>=min(2,len(months))else None),first

def _return_columns(columns,span,head,origin,notes):
	header={c:columns[c][head]for c in span if cell_text(columns[c][head]or None)}
	totals={c for c,cell in header.items()if TOTAL_HEADER.search(cell_text(cell))}
	months=header_months([None if c in totals else header.get(c)for c in range(span.stop)])
	if 2*len(months)<len(header)-len(totals):
		months={}
		for c in(c for c in header if OTHER_PERIOD.search(cell_text(header[c]))and c not in totals):raise origin.error(head,c,f"{quoted_cell(header[c])} is no month. {_WARRANTY_FORM}")
	kept=[]
	for c in span:
		below=[cell for cell in columns[c][head+1:]if not is_blank(cell)]
		if c in months or(c in header and not months and c not in totals):kept.append(c)
		elif c not in totals and any(looks_numeric(cell)and cell!=0 for cell in below):
			cause="there are figures below, and no month here. The table may be shifted."
			raise origin.error(head,c,f"{cause} {_WARRANTY_FORM}")
		elif c in header:
			place,name=origin.place(head,c),quoted_cell(header[c])
			notes.append(noted("column_aside",place=place,header=name))
	if(order:=month_order(months))!=[*months]:
		notes.append(noted("newest_first" if order==[*months][::-1]else "months_sorted"))
		kept,months=order,{c:months[c]for c in order}
	for(before,c),step in zip(pairwise(months),month_steps([*months.values()]),strict=True):
		if step!=1:
			cause=f"{quoted_cell(header[c])} follows {quoted_cell(header[before])}."
			raise origin.error(head,c,f"{cause} Give every month one column, in order.")
	first=min(months.values(),default=0)
	return kept,first if first>11 else None

def _shipment_months(labels,fault):
	if all(OTHER_PERIOD.search(cell_text(label))for label in labels):raise fault(0,-1,f"{quoted_cell(labels[0])} is no month. {_WARRANTY_FORM}")
	months=dated_months(labels)
	for row,label in enumerate(labels):
		if is_blank(label)or is_error_cell(label)or(months and row not in months):raise fault(row,-1,f"{quoted_cell(label)} is no month of shipment. Enter one.")
		if months and row and months[row]<=months[row-1]:
			cause=f"{quoted_cell(label)} follows {quoted_cell(labels[row - 1])}."
			raise fault(row,-1,f"{cause} Give each month one row, in order.")
	if not months:return None,[*range(len(labels))]
	return months[0],[month-months[0]for month in months.values()]

def _refuse_first(wrong,left,fault,cause):
	for row,column in np.argwhere(wrong)[:1].tolist():raise fault(row,left+column,cause)

def _check_counts(figures,fault):
	cause="the units shipped are missing. Enter them, or 0."
	_refuse_first(np.isnan(figures[:,:1]),0,fault,cause)
	known=np.nan_to_num(figures)
	wrong=(known<0)|(known%1>0)|(known>_MOST_SHIPPED)
	_refuse_first(wrong,0,fault,"a count of units is a whole number from 0 to 1e12. Correct it.")
	cause="by here the row has more returns than units shipped. Correct the one or the other."
	_refuse_first(known[:,1:].cumsum(axis=1)>known[:,:1],1,fault,cause)

def _placed_returns(cells,offsets,fault,notes):
	width=int(np.flatnonzero(~np.isnan(cells).all(axis=0)).max(initial=-1))+1
	if not width:raise fault(0,1,"the table has no returns. Type 0 where there were none.")
	if width>MOST_WARRANTY_MONTHS:
		cause=f"a table holds {MOST_WARRANTY_MONTHS} months. Leave out the oldest shipments."
		raise fault(0,MOST_WARRANTY_MONTHS+1,cause)
	cells=cells[:,:width]
	blank,ages=np.isnan(cells),np.arange(width)-np.array(offsets)[:,None]
	early=(ages<0)&(~blank if blank[ages<0].any()else cells>0)
	_refuse_first(early&(cells>0),1,fault,_TOO_EARLY)
	_refuse_first(early,1,fault,_TOO_EARLY)
	if missing:=[row for row,offset in enumerate(offsets)if offset>width]:
		cause=f"the returns stop {counted(offsets[missing[0]] - width, 'month')} before this "
		raise fault(missing[0],-1,cause+"shipment. Add the missing months, or remove the row.")
	gaps=blank&(ages>=0)
	if not gaps.any():return np.nan_to_num(cells),None
	oldest,typed=int(ages[~blank].max()),(cells[ages>=0]==0).any()
	inner=gaps&(ages<=oldest)
	if typed or(inner==(ages==0)).all():
		cause="this month is blank. Type 0 for no returns, or the row may be shifted right."
		_refuse_first(inner,1,fault,cause)
		return np.nan_to_num(cells),oldest+1
	notes.append(noted("blank_returns",blanks=int(gaps.sum())))
	return np.nan_to_num(cells),None

def _check_last_months(returns,offsets,zero_filled,fault):
	totals=returns.sum(axis=0)
	last=int(np.flatnonzero(totals).max(initial=-1))+1
	if last in(0,totals.size):return
	silent=totals.size-last
	missed=silent*totals[:last][-max(silent,3):].mean()
	doubtful=zero_filled and totals.size>offsets[-1]+1 and(len(offsets)>1 or missed>3)
	if missed>=MISSED_RETURNS or doubtful:
		cause=("from this month on the table holds only zeros, which may be blanks or months to " "come. End the table at the last month that is over.")
		if missed<MISSED_RETURNS:cause+=(" If they are real, leave the cells before each row's first month blank, and pass " 'the range as IF(range="","",range).')
		raise fault(0,last+1,cause)

def _may_be_shifted(returns,offsets):
	one_more=len(offsets)>1 and returns.shape[1]==offsets[-1]+2
	return one_more and not returns[range(len(offsets)),offsets].any()

def _with_every_month(names,shipped,returns,start,offsets):
	rows=offsets[-1]+1
	if start is not None:names=[month_label(start+row)for row in range(rows)]
	every=np.zeros((rows,1+returns.shape[1]))
	every[offsets]=np.column_stack([shipped,returns])
	first=min(int(np.flatnonzero(every[:,0])[0]),returns.shape[1]-1)
	start=None if start is None else start+first
	return WarrantyTable(tuple(names[first:]),every[first:,0],every[first:,1+first:],start)

# === stats/field/binomial_sums.py
_GUESSES=5

@dataclass(frozen=True)
class BinomialSums:
	means:Floats
	squares:Floats
	def __getitem__(self,index):return BinomialSums(self.means[index],self.squares[index])
	def above(self,counts):
		chances=np.clip(self.squares/np.maximum(self.means,1e-100),1e-100,1)
		room=self.means/chances*(1-1e-13)-counts
		tails=betainc(np.maximum(counts,0)+1,np.clip(room,1e-100,1e17),chances)
		return np.where(counts<0,1.0,np.where(room>0,tails,0.0))
	def quantile(self,level):
		mean,odds=self.means.mean(axis=0),math.sqrt(level/(1-level))
		spread=np.sqrt(self.means.var(axis=0)+np.abs(self.means-self.squares).mean(axis=0))
		low=np.maximum(np.floor(mean-spread/odds)-1,-1)
		high=np.ceil(mean+spread*odds)
		guess,tries=mean+ndtri(level)*spread-0.5,0
		while(unsettled:=high-low>1).any():
			middle=np.ceil(guess)if tries<_GUESSES else(low+high)//2
			middle=middle.clip(low+1,high-1)
			tails=np.full(mean.size,0.5)
			tails[unsettled]=self[:,unsettled].above(middle[unsettled]).mean(axis=0)
			enough=tails<=1-level
			low=np.where(unsettled&~enough,middle,low)
			high=np.where(unsettled&enough,middle,high)
			guess=middle+(ndtri(level)+ndtri(tails.clip(1e-15,1-1e-15)))*spread
			tries+=1
		found=high
		return found

# === stats/field/warranty_forecast.py
_FEWEST_DRAWS,_MOST_DRAWS,_DRAWS_IN_TAIL=1024,8192,32

@dataclass(frozen=True)
class ReturnBand:
	expected:Floats
	lower:Floats
	upper:Floats

class ReturnsToCome:
	def __init__(self,table,months,confidence,distribution):
		self.confidence,self.fits=confidence,_warranty_fits(table,distribution)
		tail=min(confidence,1-confidence)
		draws=int(np.clip(_DRAWS_IN_TAIL/tail,_FEWEST_DRAWS,_MOST_DRAWS))
		oldest=table.ages[table.covered>0].max(initial=0)+months
		oldest=min(oldest,table.term or oldest)
		weights=[LocationScalePosterior(table.sample,fit,by_clock=True)for fit in self.fits]
		curves=[log_survival(w.fit.family,*w.parameter_draws(draws),oldest)for w in weights]
		curves=curves or[_counted_survival(table,draws,oldest)]
		self._monthly,self._running=zip(*(_sums_to_come(table,curve,months)for curve in curves),strict=True)
	def monthly(self):return self._band(self._monthly)
	def running(self):return self._band(self._running)
	def totals(self,level):return[float(sums[:,-1:].quantile(level)[0])for sums in self._running]
	def _band(self,shapes):return ReturnBand(shapes[0].means.mean(axis=0),np.min([sums.quantile(1-self.confidence)for sums in shapes],axis=0),np.max([sums.quantile(self.confidence)for sums in shapes],axis=0),)

def log_survival(family,locations,scales,oldest):
	ages=family.transform(np.arange(1.0,oldest+1))
	curves=family.base.log_sf((ages-locations[:,None])/scales[:,None])
	return np.pad(curves,((0,0),(1,0)))

def _warranty_fits(table,distribution):
	if distribution==COUNT:return[]
	if not can_fit(table.sample,WEIBULL)or Likelihood(table.sample,WEIBULL).missing_power:
		later=table.by_age[:,1:].sum()
		raise InputError("There are too few returns for a fit. It needs two after their first month in " f"service, and units that outlasted them; the table has {later:,.0f} such among " f"{counted(table.returned, 'return')}. Wait for more, or use the count once some units " "have reached the end of the term.")
	if distribution==UNKNOWN:
		shapes=fit_shapes(table.sample)
		return[shapes.fits[name]for name in shapes.plausible]
	return[fit_family(table.sample,FAMILIES[distribution])]

def _counted_survival(table,draws,oldest):
	returned,at_risk=(x.sum(axis=0)[:oldest]for x in(table.by_age,table.at_risk))
	if(seen:=np.count_nonzero(at_risk))<oldest:raise InputError(f"The count assumes no shape, so it cannot look past the oldest age seen, {seen} " f"months, and this forecast reaches {oldest}. Give a term of at most {seen} months if " 'the warranty has one, or use the distribution "unknown".')
	ranks=np.random.RandomState(0).random_sample((draws,oldest)).argsort(axis=0)
	rates=betaincinv(returned+1/oldest,at_risk-returned+1,(ranks+0.5)/draws)
	return np.pad(np.log1p(-np.minimum(rates,1-1e-15)).cumsum(axis=1),((0,0),(1,0)))

def _sums_to_come(table,curves,months):
	units,ages=table.covered[table.covered>0],table.ages[table.covered>0]
	today,before,moments=curves[:,ages],np.zeros(ages.size),[]
	for month in range(1,months+1):
		by_then=-np.expm1(curves[:,np.minimum(ages+month,curves.shape[1]-1)]-today)
		moments.append([p**power@units for p in(by_then-before,by_then)for power in(1,2)])
		before=by_then
	means,squares,total_means,total_squares=np.transpose(moments,(1,2,0))
	return BinomialSums(means,squares),BinomialSums(total_means,total_squares)

# === stats/field/warranty_review.py
BAD_MONTH_RATE=0.05
_MISFIT_RATE=0.01
_FEW_RETURNS=10

@dataclass(frozen=True)
class BadMonth:
	month:str
	returned:int
	expected:float

@dataclass(frozen=True)
class Backtest:
	months:int
	expected:float
	lower:float
	upper:float
	returned:int
	far_off:bool
	@property
	def held(self):return self.lower<=self.returned<=self.upper

@dataclass(frozen=True)
class WarrantyReview:
	table:WarrantyTable
	confidence:float
	fits:list[FamilyFit]
	monthly:ReturnBand
	running:ReturnBand
	bad_months:list[BadMonth]
	backtest:Backtest|None
	findings:list[Finding]

def review_warranty(table,months,confidence,distribution):
	forecast=ReturnsToCome(table,months,confidence,distribution)
	return WarrantyReview(table,confidence,forecast.fits,forecast.monthly(),forecast.running(),bad_months(table),_backtest(table,months,confidence,distribution),[*_warranty_doubts(table,forecast.fits,months),*table.notes],)

def bad_months(table):
	totals,at_risk=table.by_age.sum(axis=0),table.at_risk.sum(axis=0)
	shares,own=table.at_risk/np.maximum(at_risk,1),table.by_age.sum(axis=1)
	chances=BinomialSums(shares@totals,shares**2@totals).above(own-1)
	others=at_risk-table.at_risk
	expected=(table.at_risk*(totals-table.by_age)/np.maximum(others,1)).sum(axis=1)
	returned=np.where(others>0,table.by_age,0).sum(axis=1)
	return[BadMonth(table.labels[row],int(returned[row]),float(expected[row])) for row in chances.argsort(kind="stable") if chances[row]*np.count_nonzero(shares.any(axis=1))<=BAD_MONTH_RATE]

def _backtest(table,months,confidence,distribution):
	back=min(months,table.months//3)
	if not back:return None
	then=table.earlier(back)
	try:forecast=ReturnsToCome(then,back,confidence,distribution)
	except InputError:return None
	since=int(table.by_age[:then.shipped.size].sum())-then.returned
	band,tail=forecast.running(),min(_MISFIT_RATE,1-confidence)
	expected,lower,upper=(float(x[-1])for x in(band.expected,band.lower,band.upper))
	near=min(forecast.totals(tail))<=since<=max(forecast.totals(1-tail))
	return Backtest(back,expected,lower,upper,since,far_off=not near)

def _warranty_doubts(table,fits,months):
	found=unfinished_month(table)
	returned,at_risk=table.by_age.sum(axis=0),table.at_risk.sum(axis=0)
	if fits:
		fit=fits[0]
		location,scale=np.array([[fit.location],[fit.scale]])
		[curve]=log_survival(fit.family,location,scale,returned.size)
		if _strays(returned,-np.expm1(np.diff(curve))*at_risk,2):found.append(warned("ages_misfit",shape=fit.family.title))
	steady=table.at_risk*(returned/np.maximum(at_risk,1))
	if _strays(table.by_calendar(table.by_age),table.by_calendar(steady),1):found.append(warned("calendar_swings"))
	if table.returned<_FEW_RETURNS:found.append(warned("few_returns",returns=table.returned))
	reach=min(table.months+months,table.term or np.inf)
	if reach>2*table.months:found.append(warned("far_ahead",seen=table.months,reach=reach))
	if late:=int(table.returns.sum())-table.returned:found.append(noted("past_term",returns=late,term=table.term))
	return found

def _strays(seen,expected,fitted):
	runs,gathered=[[0.0,0.0]],0.0
	for count,mean in zip(seen.tolist(),expected.tolist(),strict=True):
		if runs[-1][1]>=5 and expected.sum()-gathered>=5:runs.append([0.0,0.0])
		runs[-1],gathered=[runs[-1][0]+count,runs[-1][1]+mean],gathered+mean
	if len(runs)<=fitted:return False
	statistic=sum((count-mean)**2/mean for count,mean in runs)
	return bool(chdtrc(len(runs)-fitted,statistic)<_MISFIT_RATE)

# === words/warranty.py
_BAD_MONTHS_NAMED=3

def forecast_sentence(review):
	table,total=review.table,review.running
	months=total.expected.size
	span="the next month" if months==1 else f"the next {months} months"
	if table.start is not None:span+=f", to the end of {table.month_name(months)}"
	return(f"Of the {counted(table.covered.sum(), 'unit')} under warranty, expect about " f"{about(total.expected[-1])} back in {span}. With {percent(review.confidence)} " f"confidence there will be at most {total.upper[-1]:,.0f}. " "Later shipments are not included.")

def shape_sentence(review):
	if not review.fits:return "No shape is assumed: each month of age has the rate of return seen so far."
	best,*others=review.fits
	slope=f", of slope {1 / best.scale:.2f}" if best.family is WEIBULL else ""
	text=f"The returns expected come from a {best.family.title} fit{slope}."
	if others:
		titles=" or ".join(fit.family.title for fit in others)
		text+=f" The data also allow a {titles} fit, so the bounds are the widest of them."
	return text

def bad_month_sentence(review):
	rate=f"Chance alone points one out in at most {percent(BAD_MONTH_RATE)} of tables."
	if not review.bad_months:return f"No shipment month is shown to fail faster than the rest. {rate}"
	named=[f"{bad.month} has {counted(bad.returned, 'return')} where the others' rate gives " f"{about(bad.expected)}" for bad in review.bad_months[:_BAD_MONTHS_NAMED]]
	if more:=len(review.bad_months)-len(named):named.append(f"and {more} more")
	return(f"Failing faster than the rest: {'; '.join(named)}. The forecast treats all months alike, " f"so forecast such a month by itself too. {rate}")

def backtest_sentence(review):
	trial=review.backtest
	if trial is None:return "There is too little history to try the forecast on the past."
	if trial.far_off:outcome="far outside the bounds, so doubt this forecast"
	elif trial.held:outcome="within the bounds"
	else:outcome="outside the bounds, but by no more than chance can give"
	return(f"A forecast made {counted(trial.months, 'month')} ago expected {about(trial.expected)} " f"returns by now, from {trial.lower:,.0f} to {trial.upper:,.0f}. The units shipped by then " f"gave {trial.returned:,}: {outcome}.")

# === udfs/warranty.py
FORECAST_HEADER=["Month","Expected","Lower bound","Upper bound","Total expected","Total lower bound","Total upper bound",]
REPORT_HEADER=[*FORECAST_HEADER,"Returned"]
REPORT_FACTS=16
REPORT_MONTHS=60
WARRANTY_ROWS=REPORT_FACTS+1+2*REPORT_MONTHS
LIFE_TITLES={name:NOT_SURE if name==UNKNOWN else title for name,title in DISTRIBUTION_TITLES.items() if name!=MEASUREMENT}

def _life_distribution(cell):
	name=ARGUMENTS["distribution"].read(cell)
	if name not in LIFE_TITLES:raise InputError('returns are lives, not measurements. Use "unknown" if you are not sure.')
	return name

_months_ahead=bounded(lambda x:1<=x<=MOST_WARRANTY_MONTHS and x%1==0,f"a whole number from 1 to {MOST_WARRANTY_MONTHS}","How many months to forecast.",)
WARRANTY_ARGUMENTS={
	"table":Argument(
		read_warranty,
		"One row a month of shipment: its label, the units shipped, then the returns in each "
		"calendar month, from the month after the first shipment.",
		is_range=True,
	),
	"months":replace(_months_ahead,read=lambda cell:int(_months_ahead.read(cell))),
	"distribution":Argument(
		_life_distribution,
		'"weibull", "lognormal", "normal", "unknown" (the widest bounds of those that fit) or '
		'"count" (no shape, for ages already seen).',
	),
	"term":whole_from(1,"The months of warranty. Leave it out if cover never ends."),
}
BAND_CONFIDENCE=bounded(lambda x:0.5<=x<1,"from 0.5 to below 1","The confidence in each bound, such as 90%.")

@func
@_described
@cell_function(**WARRANTY_ARGUMENTS)
def WARRANTY_SAMPLE(table):
	"""Shipments and returns as a sample of ages in months, which any function takes."""
	sample=table.sample
	rows=[["Age (months)","Count"]]
	for low,high,count in zip(sample.low,sample.high,sample.counts.tolist(),strict=True):
		failure=f"<{high:g}" if low<0 else f"{low:g}..{high:g}"
		rows.append([failure if high<np.inf else f"{low:g}+",count])
	return rows

@func
@_described
@cell_function(**WARRANTY_ARGUMENTS)
def WARRANTY_RETURNS(table,months,confidence,distribution,term=None):
	"""The number that returns over the next months will not exceed, from units already shipped."""
	forecast=ReturnsToCome(table.with_term(term),months,confidence,distribution)
	return max(forecast.totals(confidence))

@func
@_described
@cell_function(**WARRANTY_ARGUMENTS,confidence=BAND_CONFIDENCE)
def WARRANTY_FORECAST(table,months,confidence,distribution,term=None):
	"""A table with one row a month: the returns expected, their bounds, and the running totals."""
	forecast=ReturnsToCome(table.with_term(term),months,confidence,distribution)
	return[list(FORECAST_HEADER),*_forecast_rows(table,forecast.monthly(),forecast.running())]

@func
@_described
@cell_function(**WARRANTY_ARGUMENTS|{"table":replace(WARRANTY_ARGUMENTS["table"],read=lambda x:x)},confidence=BAND_CONFIDENCE,first_cell=Argument(origin_at,'The address of the table\'s first cell, such as "A7".'),)
def WARRANTY_REPORT(table,months,confidence,distribution,term=None,first_cell=None,):
	"""All that a warranty sheet shows: labelled findings, then the past months and the forecast."""
	try:
		read=read_warranty(table,first_cell or RANGE_ORIGIN).with_term(term)
		review=review_warranty(read,months,confidence,distribution)
	except InputError as error:rows=[["Problem",str(error)]]
	else:
		past=read.by_calendar(read.by_age)[-REPORT_MONTHS:].tolist()
		rows=padded(_warranty_facts(review,len(past)),REPORT_FACTS)+[REPORT_HEADER]
		rows+=[[read.month_name(m),*[""]*6,n]for m,n in enumerate(past,1-len(past))]
		rows+=_forecast_rows(read,review.monthly,review.running)
	wide=[row+[""]*(len(REPORT_HEADER)-len(row))for row in rows]
	return padded(wide,WARRANTY_ROWS)

def _forecast_rows(table,monthly,running):
	figures=np.column_stack([*vars(monthly).values(),*vars(running).values()]).tolist()
	return[[table.month_name(ahead),*row]for ahead,row in enumerate(figures,1)]

def _warranty_facts(review,past):
	table,trial=review.table,review.backtest
	warnings=sum(finding.severity is Severity.WARNING for finding in review.findings)
	return[
		["Problem",""],
		["Conclusion",forecast_sentence(review)],
		["Shipped",float(table.shipped.sum())],
		["Returned",table.returned],
		["Under warranty",float(table.covered.sum())],
		["Shape",shape_sentence(review)],
		["Bad months",len(review.bad_months)],
		["Bad month check",bad_month_sentence(review)],
		["Backtest missed",int(trial is not None and trial.far_off)],
		["Backtest",backtest_sentence(review)],
		["Warnings",warnings],
		["Notes"," ".join(map(sentence,review.findings))],
		["Past months",past],
		["Dated",int(table.start is not None)],
	]


# <<< End of Weibull Evidence
