# >>> Weibull Evidence 0.1.0, checksum 643fa7c6ac98
# Generated from the weibull-evidence package, which has the comments. MIT licence.
# Put your own code above this block: an upgrade replaces the block and keeps the rest.
from xlwings import arg,func
import functools
import inspect
import math
import numpy as np
import re
from collections.abc import Callable,Sequence
from contextlib import suppress
from dataclasses import dataclass,field,replace
from datetime import date,time as clock,timedelta
from decimal import Context,Decimal,ROUND_CEILING,ROUND_FLOOR
from functools import cached_property,lru_cache,partial,reduce
from itertools import pairwise,zip_longest
from math import isclose
from numbers import Real
from numpy.typing import NDArray
from operator import countOf,iadd,itemgetter
from scipy.special import betainc,betaincinv,digamma,expit,gamma,gammainc,gammaincc,gammainccinv,gammaincinv,ndtr,ndtri,zeta
from typing import Any
from unicodedata import normalize

# stats.errors
class InputError(ValueError):
	"""Input that cannot be answered. The message is one line: where, the cause and the fix."""
OUT_OF_RANGE="The answer is beyond the numbers a cell can hold. Check the inputs and their units."

# stats.sample
Floats=NDArray[np.float64]
MOST_RANKED=2_000_000
def counted(count,noun): return f"{count:,.0f} {noun}{'' if count == 1 else 's'}"
@dataclass(frozen=True,eq=False)
class Sample:
	values:Floats
	failed:NDArray[np.bool_]
	counts:Floats
	notes:tuple[str,...]=()
	@cached_property
	def units(self): return int(self.counts.sum())
	@cached_property
	def failure_values(self): return self.values[self.failed]
	@cached_property
	def failure_counts(self): return self.counts[self.failed]
	@cached_property
	def failures(self): return int(self.failure_counts.sum())
	@property
	def suspensions(self): return self.units-self.failures
	@cached_property
	def largest(self): return float(self.values.max())
	@cached_property
	def logs(self):
		logs=np.log(self.values)
		logs-=logs.max()
		return logs
	@cached_property
	def timed(self): return not self.failures or bool(self.failure_values.max()<self.largest)
	@property
	def rankable(self): return self.failures<=MOST_RANKED
	def describe(self): return f"{counted(self.failures, 'failure')}, {counted(self.suspensions, 'suspension')}"
	def reading(self): return f"{self.describe()}. {' '.join(self.notes)}" if self.notes else self.describe()
	def without_one(self,row):
		counts=self.counts.copy()
		counts[row]-=1
		keep=counts>0
		return replace(self,values=self.values[keep],failed=self.failed[keep],counts=counts[keep])
	@cached_property
	def shows_slope(self):
		failures=self.failure_values
		return failures.size>1 and bool(failures.min()<failures.max()*(1-1e-12))
	def require_slope(self):
		if not self.shows_slope:
			raise InputError(f"A slope needs two distinct failure values, and the sample has {self.describe()}" f"{', failing at one value' if self.failures > 1 else ''}. Add results, or give "
				"a known slope to a compliance function, which can then answer.")

# intake.cells
Cells=Sequence[Any]
_ERROR_TEXT=re.compile(r"#(N/A|[A-Z][A-Z/0_]+[!?]|GETTING_DATA|#+)|Err:\d+")
_ERROR_CODES=range(-2146826288,-2146826188)
_NUMBER_FORMS={mark:re.compile(rf"([+-]?)(\d*|(?!.*[eE])[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}})" rf"(?:[{mark}](\d*))?([eE][+-]?\d+)? ?(%?)",re.ASCII)
	for mark,group in (".,",",.")}
_NUMBER_TYPOGRAPHY=str.maketrans("\u2019\u2212","'-")
@dataclass(frozen=True)
class CellOrigin:
	place:Callable[[int,int],str]= lambda row,column:f"Row {row + 1}, column {column + 1}"
	decimal:str=""
	decimal_fix:str="Enter it as a number, not as text."
	column_fix:str="Select one, or stack them with TOCOL if they are one sample."
	def error(self,row,column,cause): return InputError(f"{self.place(row, column)}: {cause}")
RANGE_ORIGIN=CellOrigin()
def is_blank(cell): return cell is None or (isinstance(cell,str) and not cell.strip())
def is_error_cell(cell):
	if isinstance(cell,str): return bool(_ERROR_TEXT.fullmatch(cell.strip()))
	return isinstance(cell,int) and cell in _ERROR_CODES
def cell_text(cell):
	if isinstance(cell,int) and cell.bit_length()>999: return "a huge number"
	text="" if cell is None else " ".join(str(cell).split())
	return text.removesuffix(".0") if isinstance(cell,float) else text
def quoted_cell(cell):
	text=cell_text(cell)
	return f'"{text[:40]}{"..." * (len(text) > 40)}"'
def number_readings(text):
	text=re.sub(r"[\s\uff00-\uff19]", lambda m:normalize("NFKC",m[0]),text.strip())
	text=text.translate(_NUMBER_TYPOGRAPHY)
	readings={}
	for mark,form in _NUMBER_FORMS.items():
		if (match:=form.fullmatch(text)) and (match[2] or match[3]):
			sign,whole,fraction,power,percent=match.groups("")
			whole=re.sub(r"\D","",whole)
			if percent: whole,fraction=whole[:-2],whole[-2:].zfill(2)+fraction
			readings[mark]=float(f"{sign}{whole}.{fraction}{power}")
	return readings
def looks_numeric(cell):
	if isinstance(cell,str): return not cell[:1].isalpha() and bool(number_readings(cell.strip().removesuffix("+")))
	return isinstance(cell,(float,int,Real,Decimal)) and type(cell) not in (bool,np.timedelta64)
def read_number(cell,origin=RANGE_ORIGIN):
	if is_error_cell(cell): raise InputError(f"the cell holds the error {cell}. Mend its formula, or clear it.")
	if is_blank(cell): raise InputError("the cell is empty. Enter a number.")
	if isinstance(cell,str):
		readings=number_readings(cell)
		if not readings: raise InputError(f"{quoted_cell(cell)} is not a number. Enter the number alone.")
		mark=origin.decimal
		if mark in ("","?"):
			if len(set(readings.values()))>1 and (mark or "," in cell):
				either=" or ".join(map(cell_text,readings.values()))
				raise InputError(f"{quoted_cell(cell)} could mean {either}. {origin.decimal_fix}")
			mark=next(iter(readings))
		if mark not in readings: raise InputError(f'{quoted_cell(cell)} is no number where the decimal mark is "{mark}". '+origin.decimal_fix)
		number=readings[mark]
	elif looks_numeric(cell):
		try: number=float(cell)
		except (OverflowError,ValueError): number=math.inf
	else:
		dated=isinstance(cell,date|clock|timedelta|np.datetime64)
		raise InputError(f"{quoted_cell(cell)} is {'a date or time, ' * dated}not a number. " "Enter a number, in a cell formatted as one.")
	if not math.isfinite(number): raise InputError(f"{quoted_cell(cell)} is not a finite number. Correct it, or clear it.")
	return number
def read_number_column(cells,top,column,origin):
	kinds={float} if countOf(map(type,cells),float)==len(cells) else set(map(type,cells))
	if kinds<={float,int,type(None)}:
		with suppress(OverflowError):
			numbers=np.fromiter(cells,float,len(cells))
			blanks=cells.count(None) if type(None) in kinds else 0
			sound=(numbers>=_ERROR_CODES.stop)&np.isfinite(numbers)
			if np.count_nonzero(sound)+blanks==len(cells): return numbers
	numbers=np.full(len(cells),np.nan)
	for row,cell in enumerate(cells):
		if not is_blank(cell):
			try: numbers[row]=read_number(cell,origin)
			except InputError as error: raise origin.error(top+row,column,error) from None
	return numbers
def as_rows(cells):
	if isinstance(cells,np.ndarray): cells=(cells.astype(str) if cells.dtype.kind in "mM" else cells).tolist()
	rows=cells if isinstance(cells,(list,tuple,range)) else [cells]
	if countOf(map(type,rows),list)<len(rows): return [[*r] if isinstance(r,(list,tuple)) or getattr(r,"shape",None) else [r] for r in rows]
	return list(rows)
def as_columns(cells):
	rows=as_rows(cells)
	width=len(rows[0]) if rows else 0
	columns:list[Cells]
	if countOf(map(len,rows),width)==len(rows):
		flat=reduce(iadd,rows,[])
		columns=[flat[c::width] for c in range(width)]
	else: columns=[*zip_longest(*rows)]
	height=0
	for column in columns:
		end=len(column)
		while end>height and is_blank(column[end-1]): end-=1
		height=end
	return [column[:height] for column in columns]
def first_filled(cells):
	for position,cell in enumerate(cells):
		if not is_blank(cell): return position
	return len(cells)
def table_extent(columns):
	starts=[*map(first_filled,columns)]
	return min(starts or [0]),[c for c,start in enumerate(starts) if start<len(columns[c])]

# intake.statuses
STATUS_SUSPENDED,STATUS_FAILED,STATUS_BLANK=0,1,2
STATUS_WORDS=dict.fromkeys(["f","fail","failed","failure"],1)|dict.fromkeys(["s","c","suspended","suspension","censored","survived","running","runout"],0)
STATUS_FLAGS={"1":1,"true":1,"0":0,"false":0}
STATUS_ANSWERS={"yes":1,"y":1,"no":0,"n":0}
SUSPENSION_HINT=re.compile(r"susp|(?<!un)(?<!li)cens|zensi|surviv|running|run.?out|alive|intact|unfail|unbroken" r"|(no|not|non|n't|without).?(fail|br[eo])",re.I)
def status_key(cell):
	text=cell_text(cell).lower()
	return text[0] if len(text)>2 and re.fullmatch(r"[01][.,]00?",text) else text
def meaning_of_one(header):
	if legend:=re.search(r"\b([01]) ?(?:[=:]|if|for) ?(\w[a-z' -]*)",header:=header.lower()):
		word,zero=legend[2].strip(),legend[1]=="0"
		named=meaning_of_one(header[:legend.start()] if word in STATUS_ANSWERS else word)
		if (named:=STATUS_WORDS.get(word,named)) is not None: return named^zero^(STATUS_ANSWERS.get(word)==0)
	header=re.sub(r"(un|not.?)(cens|susp)","fail",header)
	rest,suspended=SUSPENSION_HINT.subn("",header)
	failed=bool(re.search(r"fail|event|broke|dead|ausfall",rest))
	return None if failed==bool(suspended) else int(failed)
def read_statuses(cells,header,top,column,origin,notes):
	one=meaning_of_one(header) if header else None
	flags=STATUS_FLAGS if one is None else STATUS_FLAGS|STATUS_ANSWERS
	try: distinct=set(cells)
	except TypeError: distinct=set(cells:=list(map(cell_text,cells)))
	codes,flagged={},False
	for cell in distinct:
		key=status_key(cell)
		if key in flags: codes[cell],flagged=flags[key]^(one==STATUS_SUSPENDED),True
		elif key in STATUS_WORDS or not key: codes[cell]=STATUS_WORDS.get(key,STATUS_BLANK)
	if len(codes)<len(distinct):
		row=next(row for row,cell in enumerate(cells) if cell not in codes)
		fix="Write F for a failure or a measurement, and S for a suspension."
		if looks_numeric(cells[row]): fix=(f"Write F or S, or head the columns. Several columns of values? {origin.column_fix}")
		raise origin.error(top+row,column,f"{quoted_cell(cells[row])} is not a status. {fix}")
	if flagged and one==STATUS_SUSPENDED: notes.append(f"Under {quoted_cell(header)}, 1, TRUE or yes is read as a suspension.")
	elif flagged and one is None: notes.append("A status of 1 or TRUE is read as a failure, and 0 or FALSE as a suspension.")
	return np.frombuffer(bytearray(itemgetter(*cells,cells[0])(codes)),np.uint8)[:-1]

# intake.layout
_HEADER_ROLES={"value":r"values?","count":r"((unit|item|part) )?(counts?|qty|quantity)|freq(uency)?|pieces|pcs|anzahl" r"|(number|no|n|#|count) (of |in )?(units|items|parts|samples|specimens|state)",
	"count?":r"n|num|number|units","status":r"((test|unit|is|has|not|right) )?(status|state|event|outcome|delta|flag|f s|f or s"
	r"|zustand|estado|état|fail(ed|ure)?|cens\w*|susp\w*|survived|running|run ?out)" r"( (status|flag|code|indicator))?",
	"label":r"(.* )?(id|serial|no|nr|number|#|date|code|name)|s ?n|unit|sample|specimen|part|item" r"|test|run|row|index|obs|trial|order|rank|lot|batch|operator|shift|rig|station|machine"
	r"|line|cavity|group|year|timestamp|comments?|notes?|remarks?|unnamed.*","condition":r"(\w+ )?(temp(erature)?|humidity|limit|[lu]sl|spec|target|nominal)( [cf])?",
	"life":r"(.* )?(life\w*|hours?|hrs|time|cycles|miles|km|days|value|strength|result" r"|measure\w*|reading)( .*)?"}
_LIFE_UNIT=re.compile(r"(?i)li[fv]e|hour|hrs|time|cycle|mile|km|day|leben|wechsel")
_FAULTY_VALUE=re.compile(r"(?i)\W*(([lo]|(about|approx|ca|over)\W*)?\d[\d\W]*\w*\W*|n\W?a|nan|inf(inity)?|none|null" r"|missing|tbd|true|false|f|s)?")
@dataclass
class SampleLayout:
	value:int
	status:int|None=None
	count:int|None=None
	others:list[int]=field(default_factory=list)
@lru_cache(256)
def header_role(header):
	spaced=re.sub(r"[(\[].*|(?<=[a-z])(?=[A-Z])"," ",header[:99])
	words=" ".join(re.findall(r"[^\W_]+|#",spaced.lower()))
	return next((role for role,form in _HEADER_ROLES.items() if re.fullmatch(form,words)),"")
def is_header_row(row):
	names=[cell for cell in row if not is_blank(cell)]
	for name in names:
		if not isinstance(name,str) or is_error_cell(name) or looks_numeric(name): return False
	sound=[name for name in names if not _FAULTY_VALUE.fullmatch(name.strip()[:99])]
	return sound==names or any(header_role(n) and n.lower() not in STATUS_WORDS for n in sound)
def counts_rows(cells,least=3):
	run=sorted(int(text) for text in map(cell_text,cells) if re.fullmatch(r"\d{1,18}",text))
	enough=len(run)>5 or (len(run)>=least and run[0]<2)
	return enough and run==[*range(run[0],run[0]+len(run))]
def _column_content(cells):
	cells=[cell for cell in cells if not is_blank(cell)]
	some=cells[::len(cells)//200+1]
	keys=[*map(status_key,some)]
	if {*keys}<={*STATUS_FLAGS,*STATUS_ANSWERS}: return "flags"
	if 2*sum(map(looks_numeric,some))>=len(keys): return "numbers"
	if 2*sum(key in STATUS_WORDS for key in keys)>len(keys): return "statuses" if max(map(len,keys))>1 else "letters"
	if SUSPENSION_HINT.search(" ".join({cell for cell in cells if isinstance(cell,str)})): return "mentions"
	return "verdicts" if {*keys}&{"pass","passed","ok","none","removed","nein"} else "text"
def layout_by_position(body,top,origin):
	_,status,count,*_=*body,None,None
	if len(body)>3 or (count and counts_rows(body[count][:200],6)):
		cause="these columns are not value, status and count. Head them, or if they hold values:"
		raise origin.error(top,min(body),f"{cause} {origin.column_fix}")
	return SampleLayout(min(body),status,count)
def layout_by_header(body,headers,top,origin,value):
	role={c:header_role(headers[c]) for c in body if c!=value}
	plain=("value","count","status")
	content={c:"" if role[c] in plain else _column_content(body[c]) for c in role}
	def find(roles,*kinds):
		named=[c for c in role if (role[c] or "-") in roles.split()]
		return [c for c in named if not kinds or content[c] in kinds]
	def only(columns,what,fix='Keep one.'):
		if len(columns)>1:
			names=", ".join(quoted_cell(headers[c]) for c in columns[:6])
			raise origin.error(top,columns[1],f"several columns may hold {what}: {names}. {fix}")
		return columns[0] if columns else None
	def differ(column,digits=1):
		texts=[*filter(None,map(cell_text,body[column]))]
		return len({*texts})==len(texts) and (len(texts)>5 or min(map(len,texts))>=digits)
	def unclear(column,either):
		fix=f"Head it {either}, or leave it out."
		return origin.error(top,column,f"{quoted_cell(headers[column])} is unclear. {fix}")
	chosen=value is not None
	if value is None:
		known=find("value")+find("life","numbers")
		first=min(known) if known and find("status") else 0
		rivals=[c for c in find("-","numbers") if not counts_rows(body[c]) and not (c<first and differ(c,3))]
		value=only(known+rivals*(not find("value")) or find("life","text","flags","mentions")[:1] or find("condition count? -","numbers") or find("-")[:1],"the values",origin.column_fix)
		if value is None: raise InputError('No column holds the values. Head them "Value".')
		del role[value]
	statuses=(find("status") or find("life -","statuses") or find("life -","letters","flags") or find("life - label","statuses","mentions")
		or find("life -","verdicts")*bool(_LIFE_UNIT.search(headers[value])))
	if len(statuses)>1 and chosen and value+1 in statuses: statuses=[value+1]
	status=only(statuses,"the status",'Head the right one "Status".')
	if status in find("-","flags") and headers[status] and meaning_of_one(headers[status]) is None: raise unclear(status,"Failed or Suspended")
	counts=find("count")
	for column in [] if counts else find("count?","numbers","flags"):
		numbers=read_number_column(body[column],top+1,column,origin)
		serial=counts_rows(body[column])
		if (numbers<100).any() and (not differ(column) or (column>value and not serial)): counts.append(column)
		elif column>value or not serial: raise unclear(column,"Count or Serial")
	count=only(counts,"the counts")
	others=[c for c in role if c not in (status,count)]
	for c in others:
		name=headers[c].lower()
		tally=re.search(r"fail(ed|ures)|suspen[ds]|surviv",name) and content[c] in ("numbers","flags")
		mode=status is None and "fail" in name and content[c]=="text"
		gaps=mode and any(is_blank(x)>is_blank(y) for x,y in zip(body[c],body[value],strict=True))
		if tally or gaps or (name in ("no","no.") and not differ(c)): raise unclear(c,"Status, Count or Serial")
	return SampleLayout(value,status,count,others)

# intake.summaries
TOTAL_LABEL=re.compile(r"(?i)(.* )?(sub-?|grand)?(total[se]?|sum(me|a)?|gesamt|somme)" r"( \(.*| (of|for|all) .*| (hours|cycles|time|sales|units|parts))?\W*")
SUMMARY_LABEL=re.compile(TOTAL_LABEL.pattern+r"|(sample |overall )?(average|avg|mean|median|mittelwert|moyenne"
	r"|st\w*\W*dev.*|std|variance|count|minimum|maximum|cpk?|ppk|[lu]sl|(\w+ )?limit|spec|ytd" r"|(weibull )?(slope|theta)|b\d+ life)( (of .*|life|value|hours|cycles|time))?( ?\(.*)?\W*")
SHORT_SUMMARY_LABEL=re.compile(r"(?i)(min|max|n|range|s\.?d|cv|sigma)\W*")
def summary_rows(values,value,body,top,origin):
	labels={column:cells for column,cells in body.items() if column!=value}
	found={}
	for column,cells in labels.items():
		texts={cell for cell in cells if isinstance(cell,str) and not cell[-1:].isdigit()}
		words={text for text in texts if SUMMARY_LABEL.fullmatch(text.strip()[:99])}
		words|={t for t in texts if SHORT_SUMMARY_LABEL.fullmatch(t) and cells.count(t)==1}
		for row,cell in enumerate(cells if words else ()):
			earlier=(labels[other][row] for other in labels if other<column)
			if isinstance(cell,str) and cell in words and all(map(is_blank,earlier)): found[row]=column,cell.strip()
	data=np.isfinite(values)
	data[[*found]]=False
	last=max(np.flatnonzero(data)[-1:],default=-1)
	closing=[label for row,(_,label) in found.items() if row>last]
	sure=len(closing)>1 or any(map(SUMMARY_LABEL.fullmatch,closing))
	notes={}
	for row,(column,label) in sorted(found.items()):
		agrees=column<value or len(found)>1
		if not agrees:
			total=sum(values[data].tolist())
			agrees=any(isclose(float(values[row])*n,total,rel_tol=0.01) for n in (1,int(data.sum())))
		if agrees and (TOTAL_LABEL.fullmatch(label) or (row>last and sure)): notes[row]=(f"{origin.place(top + row, column)}: the {quoted_cell(label)} row is set aside.")
		elif row>last or SUMMARY_LABEL.fullmatch(label):
			cause="may be a summary and not a result. Remove the row, or rename it."
			raise origin.error(top+row,column,f"{quoted_cell(label)} {cause}")
	return notes
def without_rows(cells,rows): return [None if row in rows else cell for row,cell in enumerate(cells)] if rows else cells

# intake.samples
_NO_VALUES="There are no values. Enter at least one result."
def read_sample(cells,*,positive=True): return read_sample_columns(as_columns(cells),RANGE_ORIGIN,positive)[0]
def read_sample_columns(columns,origin,positive=True,value=None):
	top,used=table_extent(columns)
	if not used: raise InputError(_NO_VALUES)
	first=[column[top] for column in columns]
	notes=[]
	headed=is_header_row(first)
	if len(used)>1 and top+1==len(columns[0]) and value is None and not headed:
		second=status_key(first[used[1]])
		if second not in STATUS_WORDS and second not in ("true","false"):
			across=replace(origin,place=lambda row,_:origin.place(top,row))
			sample,label,_=read_sample_columns([first],across,positive)
			if second in STATUS_FLAGS and len(used)<4:
				note=f"The {second} is read as a value. For a status in a single row, write F."
				sample=replace(sample,notes=(*sample.notes,note))
			return sample,label,used[0]
	headers=list(map(cell_text,first)) if headed else [""]*len(first)
	body={column:columns[column][top+headed:] for column in used}
	roles={c:header_role(headers[c]) for c in used} if headed else {}
	for c,role in roles.items():
		if c!=value and role!="value" and first_filled(body[c])==len(body[c]): del body[c]
	if not body or value not in (None,*body): raise InputError(_NO_VALUES)
	if len(used)==1 or (len(body)==1 and roles[min(body)] in ("value","life")): layout=SampleLayout(min(body))
	elif headed or value is not None: layout=layout_by_header(body,headers,top,origin,value)
	else: layout=layout_by_position(body,top,origin)
	if headed or layout.others:
		names={c:quoted_cell(headers[c] or f"column {c + 1}") for c in body}
		if layout.others or roles.get(layout.count)=="count?":
			uses={layout.value:"value",layout.status:"status",layout.count:"count"}
			read=", ".join(f"{names[c]} as the {uses[c]}" for c in body if c in uses)
			unused=", ".join(names[c] for c in layout.others[:9])
			notes.append(f"Read: {read}."+f" Not used: {unused}."*bool(unused))
		elif layout.status is None and (roles[layout.value] not in ("value","life") or re.search(r"(?i)\d\d|suspen|censor",headers[layout.value])): notes.append(f"{names[layout.value]} is read as a header, and its values as failures.")
	sample=_read_sample_rows(body,headers,layout,top+headed,origin,positive,notes)
	return sample,headers[layout.value],layout.value
def _read_sample_rows(body,headers,layout,top,origin,positive,notes):
	def refuse(rows,column,cause):
		if np.count_nonzero(rows):
			row=int(rows.argmax())
			raise origin.error(top+row,column,cause.format(quoted_cell(body[column][row])))
	cells=body[layout.value]
	failed=np.ones(len(cells),bool)
	plus=None
	try: values=read_number_column(cells,top,layout.value,origin)
	except InputError:
		marks=[isinstance(c,str) and c.strip()[-1:]=="+" and looks_numeric(c) for c in cells]
		cells=[c.strip()[:-1] if mark else c for c,mark in zip(cells,marks,strict=True)]
		values=read_number_column(cells,top,layout.value,origin)
		plus=np.array(marks)
		failed=~plus
	if layout.others:
		aside=summary_rows(values,layout.value,body,top,origin)
		notes+=list(aside.values())[:9]
		values[list(aside)]=np.nan
		body={c:without_rows(body[c],aside) for c in body}
	empty=np.isnan(values)
	gaps=np.count_nonzero(empty)
	if gaps==len(values): raise InputError(_NO_VALUES)
	if positive: refuse(values<=0,layout.value,"{} is not above zero, as a life must be. Correct it.")
	orphan="{} has no value beside it. Enter the value, or clear the row."
	if layout.status is not None:
		column=layout.status
		codes=read_statuses(body[column],headers[column],top,column,origin,notes)
		stated,unstated=codes==STATUS_FAILED,codes==STATUS_BLANK
		if gaps: refuse(empty&~unstated,column,orphan)
		if plus is not None: refuse(plus&stated,column,"{} marks a failure, but + a suspension. Remove one.")
		if np.count_nonzero(unstated)>gaps:
			unstated&=failed&~empty
			if stated.any(): refuse(unstated,column,"the status is empty, beside marked failures. Write F or S.")
			if unstated.any(): notes.append("Rows with an empty status are read as failures.")
			stated|=unstated
		failed=stated
	if layout.count is None: counts=np.ones(len(values))
	else:
		column=layout.count
		counts=read_number_column(body[column],top,column,origin)
		unstated=np.isnan(counts)
		refuse(empty&~unstated,column,orphan)
		if np.count_nonzero(unstated)>gaps: notes.append("Rows with an empty count are read as one unit each.")
		counts[unstated]=1
		refuse((counts<1)|(counts%1>0),column,"{} is not a count. Enter a whole number from 1 up.")
		total=np.minimum(counts,2e15).cumsum()-empty.cumsum()
		refuse(total>1e15,column,"{} takes the sample past 1e15 units. Check the counts.")
	if gaps:
		rows=(r for r in np.flatnonzero(empty).tolist() for c in layout.others if not is_blank(body[c][r]))
		if (row:=next(rows,None)) is not None: notes.append(f"{origin.place(top + row, layout.value)}: rows with no value are skipped.")
		values,failed,counts=values[~empty],failed[~empty],counts[~empty]
	return Sample(values,failed,counts,tuple(notes))

# stats.evidence
K=math.pi/math.sqrt(3)
def to_confidence(evidence): return float(expit(evidence))
def to_evidence(confidence): return math.log(confidence)-math.log1p(-confidence)
def z_evidence(z): return K*z
def evidence_needed(gain,loss,ratio): return math.log(ratio)+math.log(loss)-math.log(gain)
def reliability_needed(units): return units/(units+1)
def log_odds(log_chance): return log_chance-math.log(-math.expm1(log_chance))
def evidence_of_tails(log_chance,likely):
	smaller=log_chance(not likely)
	if smaller>-0.1:
		likely= not likely
		smaller=log_chance(not likely)
	return -log_odds(smaller) if likely else log_odds(smaller)

# stats.gamma_tails
def log_gamma_density(shape,t):
	x=np.exp(np.minimum(t,600.0))*np.maximum(t-599.0,1.0)
	return shape*t-x-math.lgamma(shape)
def log_gamma_tail(shape,t,above):
	x=np.exp(np.minimum(t,600.0))
	tail=(gammaincc if above else gammainc)(shape,x)
	floor,terms=(1e-280,4) if shape<1e5 else (1e-5,30)
	logs=np.log(np.maximum(tail,floor))
	far=tail<floor
	if far.any():
		x=x[far]
		gap,stride=(x-shape+1,2) if above else (shape-x,1)
		fraction=gap+stride*terms
		for k in range(terms,0,-1): fraction=gap+stride*(k-1)+k*(shape-k if above else x)/fraction
		logs[far]=log_gamma_density(shape,t[far])-np.log(fraction)
	return logs

# stats.roots
def solve_rising(f,x,reach):
	low,high,last=-math.inf,math.inf,math.inf
	for attempt in range(300):
		value,derivative=f(x)
		step=-value/derivative if 0<derivative<math.inf else math.nan
		if abs(value)<1e-7: return x+step if abs(step)<reach else x
		if value<0: low=x
		else: high=x
		if math.isinf(high-low):
			if attempt>8 or not abs(step)<reach:
				step=math.copysign(reach,-value)
				reach*=2
		elif high-low<=1e-14*abs(x): return x
		elif not (low<x+step<high and abs(step)<0.7*last): step=(low+high)/2-x
		x,last=x+step,abs(step)
	raise InputError(OUT_OF_RANGE)
def least_whole(enough,low,most,slack=0):
	high=low+1
	while not enough(high):
		if high>=most: return None
		low,high=high,min(3*high,most)
	while high-low>max(1,slack*high):
		middle=(low+high)//2
		low,high=(low,middle) if enough(middle) else (middle,high)
	return high

# stats.likelihood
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
		if (self.logs.size>400 and math.ldexp(-self.logs.min(),min(level,99))<self.logs.size/20):
			centres,terms=self._binned(level)
			series=(slopes[:,None]/math.ldexp(5,level))**_SERIES
		else: centres,terms,series=self.logs,self.counts[:,None],np.ones(1)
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

# stats.ranks
def benard_rank(order,n): return (order-0.3)/(n+0.4)
@dataclass(frozen=True)
class Ranks:
	values:Floats
	at_risk:Floats
	orders:Floats
	fractions:Floats
def rank_failures(sample):
	if not sample.rankable: raise InputError(f"At most {MOST_RANKED:,} failures can be ranked. " 'Use the method "mle" or an EXACT_ function.')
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

# stats.weibull
def log_ratio(top,bottom): return math.log(top)-math.log(bottom)
def scaled_value(base,log_factor):
	log_value=math.log(base)+log_factor
	if not abs(log_value)<708: raise InputError(OUT_OF_RANGE)
	return math.exp(log_value)
def entropy_of_fraction(fraction): return -math.log1p(-fraction)
def entropy_at(x,slope,theta): return float(np.exp(slope*log_ratio(x,theta))) if x else 0.0
def b_life(fraction,slope,theta): return scaled_value(theta,math.log(entropy_of_fraction(fraction))/slope)
def mean_life(slope,theta): return scaled_value(theta,math.lgamma(1+1/slope))
def weibull_skewness(slope):
	c=1/min(slope,1e8)
	def excess(k):
		if c>0.01: return math.expm1(math.lgamma(1+k*c)-k*math.lgamma(1+c))
		return math.expm1(sum(zeta(n)*(k**n-k)*(-c)**n/n for n in range(2,14)))
	return float((excess(3)-3*excess(2))/excess(2)**1.5)

# stats.fitting
FIT_METHODS=("rry","rrx","mle")
@dataclass(frozen=True)
class Fit:
	slope:float
	theta:float
def fit_weibull(sample,method='rry'):
	sample.require_slope()
	if method=="mle":
		sums=PowerSums(sample)
		slope,_=likeliest_slope([sums],sample.failures)
		log_theta=math.log(sums.moments(slope)[0]/sample.failures)/slope
	else:
		centre_x,centre_y,xx,xy,yy=_rank_sums(sample)
		slope=xy/xx if method=="rry" else yy/xy
		log_theta=centre_x-centre_y/slope
	return Fit(slope,scaled_value(sample.largest,log_theta))
def plot_r_squared(sample):
	_,_,xx,xy,yy=_rank_sums(sample)
	return min(xy*xy/(xx*yy),1.0)
def _rank_sums(sample):
	ranks=rank_failures(sample)
	x=np.log(ranks.values)-math.log(sample.largest)
	y=np.log(-np.log1p(-ranks.fractions))
	centre_x,centre_y=float(x.mean()),float(y.mean())
	x,y=x-centre_x,y-centre_y
	return centre_x,centre_y,float(x@x),float(x@y),float(y@y)

# stats.questions
LOWER,UPPER=1,-1
def log_entropy_needed(reliability,side): return math.log(-math.log(reliability) if side==LOWER else entropy_of_fraction(reliability))
def reliability_of_entropy(log_entropy,side):
	entropy=math.exp(min(log_entropy,700))
	return math.exp(-entropy) if side==LOWER else -math.expm1(-entropy)
def require_complete(sample):
	if sample.suspensions:
		raise InputError("The 1976 formulas need every unit run to failure, and the sample has " f"{counted(sample.suspensions, 'suspension')}. The exact method allows them: use "
			"EXACT_CONFIDENCE, EXACT_EVIDENCE, EXACT_RELIABILITY or EXACT_LIMIT.")
class WorstValueMethod:
	def __init__(self,sample,side,slope=None):
		require_complete(sample)
		self.side,self.n=side,sample.units
		self.slope=fit_weibull(sample).slope if slope is None else slope
		self.worst=float(sample.values.min()) if side==LOWER else sample.largest

# stats.quadrature
_NEGLIGIBLE=21.0
def even_nodes(low,high,step): return low+step*np.arange(math.ceil((high-low)/step)+1.0)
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
			if excess<=1: return peak+math.log(float(np.exp(-drop).sum())*step),nodes
			step/=min(1.2*excess,8)
		if not 0<high-low<2e5*step: break
		nodes=even_nodes(low,high,step)
	raise InputError(OUT_OF_RANGE)
def _coarseness(drop):
	if drop.size<5: return math.inf
	inner=drop[1:-1]
	second=drop[2:]+drop[:-2]-2*inner
	third=second[1:]-second[:-1]
	bend=float((np.abs(second)/(inner+7)).max())/0.115
	shoulder=float((np.abs(third)/(inner[1:]+inner[:-1]+2)).max())/0.015
	return max(math.sqrt(bend),math.cbrt(shoulder))

# stats.slope_weight
@dataclass(frozen=True)
class Slopes:
	values:Floats
	log_sums:list[Floats]
	log_weights:Floats
class SlopeWeight:
	def __init__(self,samples,power):
		self.groups,self.power=[PowerSums(sample) for sample in samples],power
		mode,self.spread=likeliest_slope(self.groups,power+1)
		self.centre=math.log(mode)
		self._nodes=even_nodes(self.centre-7*self.spread-20/(power+1),self.centre+1.15*math.log1p(8*self.spread),0.3*self.spread)
		self._slopes=self.at(self._nodes)
		self.log_total=0.0
		self.log_total=self.log_mean(lambda slopes:0.0)
		self.bulk=self._nodes
	def at(self,log_slopes):
		slopes=np.exp(np.minimum(log_slopes,600.0))
		log_sums=[group.log_sums(slopes) for group in self.groups]
		log_weights=(self.power+1)*(log_slopes-self.centre)
		for group,log_sum in zip(self.groups,log_sums,strict=True): log_weights+=group.failures*(slopes*group.mean_log-log_sum)
		return Slopes(slopes,log_sums,log_weights)
	def log_mean(self,log_g):
		def log_f(nodes):
			if nodes is not self._nodes: self._nodes,self._slopes=nodes,self.at(nodes)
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
		self.groups,self.spread,self.power=[PowerSums(sample)],0.0,0.0
		slopes=np.array([slope])
		self._slopes=Slopes(slopes,[self.groups[0].log_sums(slopes)],np.zeros(1))
	def log_mean(self,log_g): return float(log_g(self._slopes)[0])
	def last_nodes(self): return self._slopes,self._slopes.log_weights
	def quantiles(self,chances): return np.full(chances.shape,self._slopes.values[0])
def weigh_slopes(sample):
	sample.require_slope()
	return SlopeWeight([sample],sample.failures-2+sample.timed)

# stats.exact
def gamma_shape(sample,side,slope_known):
	if sample.timed and side==LOWER: return sample.failures+(1 if slope_known else 0.5)
	return sample.failures
class Exact:
	def __init__(self,sample,side,slope=None):
		self.sample,self.side,self.slope=sample,side,slope
		self.weight=weigh_slopes(sample) if slope is None else KnownSlope(sample,slope)
		self.shape=gamma_shape(sample,side,slope is not None)
		if not self.shape: raise InputError("Suspensions alone cannot show that values stay below a limit. Add measured values.")
		self._bulk,log_shares=self.weight.last_nodes()
		self._shares=np.exp(log_shares)
		self._mode=int(log_shares.argmax())
	def evidence(self,limit,reliability):
		log_entropy=log_entropy_needed(reliability,self.side)
		gap=log_ratio(self.sample.largest,limit)
		typical=self._log_totals(self._bulk,log_entropy,gap)[self._mode]
		return self.side*evidence_of_tails(lambda below:self._log_tail(log_entropy,gap, not below),likely=bool(typical>math.log(self.shape)))
	def reliability(self,limit,evidence):
		gap=log_ratio(self.sample.largest,limit)
		return reliability_of_entropy(self._invert(gap,evidence,for_gap=False),self.side)
	def limit(self,reliability,evidence):
		gap=self._invert(log_entropy_needed(reliability,self.side),evidence,for_gap=True)
		return scaled_value(self.sample.largest,-gap)
	def log_survival(self,x):
		gap=log_ratio(self.sample.largest,x)
		return self.weight.log_mean(lambda slopes:-self.shape*np.logaddexp(0,-self._log_totals(slopes,0.0,gap)))
	@staticmethod
	def _log_totals(slopes,log_entropy,gap): return slopes.log_sums[0]+slopes.values*gap+log_entropy
	def _log_tail(self,log_entropy,gap,above): return self.weight.log_mean(lambda at:log_gamma_tail(self.shape,self._log_totals(at,log_entropy,gap),above))
	def _invert(self,given,evidence,for_gap):
		odds=self.side*evidence
		above=odds>0
		target=-float(np.logaddexp(0,abs(odds)))
		edges=(-1500.0,1500.0) if for_gap else (-60.0,7.0)
		def place(unknown): return (given,unknown) if for_gap else (unknown,given)
		def miss(trial):
			unknown=_within(trial,*edges)
			log_tail=self._log_tail(*place(unknown),above)
			slopes,log_shares=self.weight.last_nodes()
			density=log_gamma_density(self.shape,self._log_totals(slopes,*place(unknown)))
			rates=np.exp(log_shares+density-log_tail)
			rate=float(rates@slopes.values if for_gap else rates.sum())
			excess=target-log_tail if above else log_tail-target
			return (0.0 if excess*(trial-unknown)<0 else excess),rate
		unit=float(self._bulk.values[self._mode]) if for_gap else 1.0
		middle=float(digamma(self.shape))
		start=(middle-self._log_totals(self._bulk,*place(0.0))[self._mode])/unit
		misses=self._log_totals(self._bulk,*place(start))-middle
		width=math.sqrt(self._shares@(misses*misses)+1/self.shape)/unit
		start+=width*ndtri(to_confidence(_within(odds,-6,6)))
		root=solve_rising(miss,_within(start,*edges),min(2*width,edges[1]))
		return root if root==_within(root,*edges) else math.copysign(math.inf,root)
def _within(value,low,high): return max(low,min(float(value),high))
def goal_log_entropy(sample,goal_slope,goal_theta):
	slopes,_=KnownSlope(sample,goal_slope).last_nodes()
	return float(slopes.log_sums[0][0])+goal_slope*log_ratio(sample.largest,goal_theta)
def exact_goal_evidence(sample,goal_slope,goal_theta): return Exact(sample,LOWER,goal_slope).evidence(goal_theta,math.exp(-1))

# stats.logpar
class LogParametric(WorstValueMethod):
	def evidence(self,limit,reliability): return self._scale()*(log_entropy_needed(reliability,self.side)-self._on_line(limit))
	def reliability(self,limit,evidence): return reliability_of_entropy(self._on_line(limit)+evidence/self._scale(),self.side)
	def limit(self,reliability,evidence):
		wanted=log_entropy_needed(reliability,self.side)-evidence/self._scale()
		return scaled_value(self.worst,(wanted-self._on_line(self.worst))/self.slope)
	def _scale(self): return self.side*K*math.sqrt(self.n)
	def _on_line(self,x):
		rank=benard_rank(1.0 if self.side==LOWER else self.n,self.n)
		return math.log(entropy_of_fraction(rank))+self.slope*log_ratio(x,self.worst)

# stats.moment
_NEARLY_NORMAL=0.003
def pearson_score(chance,skewness):
	if abs(skewness)<_NEARLY_NORMAL:
		y=float(ndtri(chance))/6-skewness/36
		return 2*y*(3+3*skewness*y+(skewness*y)**2)
	shape=4/skewness**2
	x=(gammaincinv if skewness>0 else gammainccinv)(shape,chance)
	return float(x-shape)*skewness/2
def pearson_chance(score,skewness):
	if skewness*score/2<=-1: raise InputError("The limit is past the skewed curve's end: no reliability solves it. " "Use EXACT_RELIABILITY.")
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
			if sample.values.min()<=0: raise InputError("Zero or negative values need a skewness: give one.")
			skewness=weibull_skewness(fit_weibull(sample).slope)
		if sample.values.min()==sample.largest: raise InputError("A standard deviation needs two distinct values. Add results.")
		n,size=sample.units,float(np.abs(sample.values).max())
		scaled=sample.values/size
		mean=float(sample.counts@scaled)/n
		self.mean=size*mean
		self.deviation=size*math.sqrt(sample.counts@(scaled-mean)**2/(n-1))
		self.skewness,self.scale=-side*skewness,K*math.sqrt(n)
	def evidence(self,limit,reliability): return self.scale*(self._margin(limit)-pearson_score(reliability,self.skewness))
	def reliability(self,limit,evidence): return pearson_chance(self._margin(limit)-evidence/self.scale,self.skewness)
	def limit(self,reliability,evidence):
		margin=pearson_score(reliability,self.skewness)+evidence/self.scale
		limit=self.mean-self.side*margin*self.deviation
		if self.positive and limit<=0: raise InputError(f"The formula gives {limit:.4g}, which no Weibull value reaches. Use EXACT_LIMIT, " "or give a skewness if values can be negative.")
		return limit
	def _margin(self,limit):
		if self.positive and limit<=0: raise InputError(f"A limit of {limit:g} needs a skewness: give one, or a positive limit.")
		return self.side*(self.mean-limit)/self.deviation

# stats.nonpar
class NonParametric(WorstValueMethod):
	def evidence(self,limit,reliability):
		log_entropy=log_entropy_needed(reliability,self.side)
		log_entropy+=self.slope*log_ratio(self.worst,limit)
		if self.side==LOWER: log_hazard=log_entropy
		elif log_entropy>4: log_hazard=-float(np.exp(log_entropy))
		elif log_entropy<-40: log_hazard=math.log(-log_entropy)
		else: log_hazard=math.log(np.logaddexp(0,log_odds(-math.exp(log_entropy))))
		log_hazard+=math.log(self.n)
		return log_hazard if log_hazard<-40 else -log_odds(-float(np.exp(log_hazard)))

# intake.months
_MONTH_STEMS=("j[aä]n|ene|gen f[eé][bv] m[aä]r|mrz|maa|mrt a[pbv]r ma[yig]|mei jun|juin|giu jul|juil|lug " "aug|ago|ao[uû] se[pt] o[ckut]t nov d[eéi][cz]")
def _named_month(cell,order):
	text=cell_text(cell).lower()
	if re.fullmatch(r"[2-6]\d{4}",text): text=str(date(1899,12,30)+timedelta(int(text)))
	if count:=re.fullmatch(r"(?:m|month|period)?[ _]?(\d{1,3})",text): return (int(count[1])-1)%12
	text=re.sub(r"[ t]\d+:\d\d.*","",text)
	text=re.sub(r"^((?:19|20)\d\d)m?(\d\d)(\d\d)?$",r"\1-\2",text)
	numbers=re.findall(r"\d{1,9}",text)
	for word in re.findall(r"[^\W\d_]{3,}",text):
		for month,stem in enumerate(_MONTH_STEMS.split()):
			if re.match(stem,word) and (numbers or len(word)<5 or re.search("(ar[yi]?|ch|il|st|ber)$",word)):
				years=[n for n in numbers if len(n)==4] or numbers[-(order[0]!="y"):]
				return month+12*_full_year(years[0]) if years else month
	if len(numbers) not in (2,3) or re.search("[a-z]",text): return None
	if len(numbers[0])==4: order="ymd"
	elif len(numbers)==2: order=order.replace("d","")
	month=int(numbers[order.index("m")])
	return 12*_full_year(numbers[order.index("y")])+month-1 if 0<month<13 else None
def _full_year(digits):
	year=int(digits)
	return year if year>99 else 1950+(year-50)%100
def month_steps(months):
	steps=[later-earlier for earlier,later in pairwise(months)]
	return [(step+6)%12-6 for step in steps] if steps and max(months)<12 else steps
def header_months(header):
	readings=[{c:m for c,cell in enumerate(header) if (m:=_named_month(cell,order)) is not None} for order in ("dmy","mdy","ymd")]
	return max(readings,key=lambda r:sum(abs(s)==1 for s in month_steps([*r.values()])))

# stats.sales_table
@dataclass(frozen=True,eq=False)
class SalesTable:
	parts:tuple[str,...]
	sales:Floats
	months:tuple[str,...]=()
	notes:tuple[str,...]=()

# intake.sales
PART_HEADER=re.compile(r"(?i)((part|item|sku|product|article|material)s?[\W_]*(no|nr|number|name|id|code)?" r"|name|id|p/?n|row labels)\W*")
_SALES_FORM="Give one row a part: its name, then every month's sales in order."
_NO_SALES="There are no sales. "+_SALES_FORM
def read_sales(cells): return read_sales_columns(as_columns(cells),RANGE_ORIGIN)
def is_sales_header(row):
	labels=[cell for cell in row[1:] if not is_blank(cell)]
	numbers=[cell for cell in labels if looks_numeric(cell)]
	if PART_HEADER.fullmatch(cell_text(row[0])) or not (numbers or any(map(is_error_cell,labels))): return bool(labels)
	months=[*header_months(numbers).values()]
	steps=[*map(abs,month_steps(months))]
	dated=is_blank(row[0]) or (len(steps)>1 and min(months)>11)
	return (dated and len(months)==len(numbers) and 0 not in steps and (2*steps.count(1)>len(steps) or {*steps} in ({3},{12})))
def _month_columns(header,figures,top,origin,notes):
	texts=[*map(cell_text,header)]
	totals={c for c in figures if re.search(r"(?i)total|\bsum|ytd|average|price",texts[c])}
	figures=[c for c in figures if c not in totals]
	months=header_months(without_rows(header,totals))
	def refuse(column,cause): raise origin.error(top,column,f"{quoted_cell(texts[column])} {cause}. {_SALES_FORM}")
	if 2*len(months)<len(figures) or not months:
		for c in figures:
			if re.search(r"(?i)(\b|\d)(q|c?w|wk|week|quarter) ?\d|^(fy ?)?\d{4}$",texts[c]): refuse(c,"is not a month")
		span=range(min(figures,default=0),max(figures,default=-1)+1)
		return {c:texts[c] for c in span if c not in totals}
	texts=[f"{months[c] // 12}-{months[c] % 12 + 1:02}" if months.get(c,0)>11 else text for c,text in enumerate(texts)]
	steps=month_steps([*months.values()])
	way=-1 if steps.count(-1)>steps.count(1) else 1
	for (before,c),step in zip(pairwise(months),steps,strict=True):
		if step!=way: refuse(c,f"follows {quoted_cell(texts[before])}")
	for c in figures:
		if way*c>max(way*m for m in months) and not re.fullmatch(r"\D+|\d{4}",texts[c]): refuse(c,"is not a month")
	if way<0: notes.append("The months run newest first, and are read in reverse.")
	return {c:texts[c] for c in [*months][::way]}
def read_sales_columns(columns,origin,name=None):
	top,used=table_extent(columns)
	if len(used)<2: raise InputError(_NO_SALES)
	header=[column[top] for column in columns]
	if name is None: name=next((c for c in used if PART_HEADER.fullmatch(cell_text(header[c]))),used[0])
	headed=is_sales_header([header[name],*header[:name],*header[name+1:]])
	top+=headed
	body=[column[top:] for column in columns]
	parts=[*map(cell_text,body[name])]
	figures=[c for c in used if c!=name and any(looks_numeric(x) or is_error_cell(x) for x in body[c])]
	notes=[]
	if not headed:
		first=min(figures,default=0)
		months={c:"" for c in range(name+1,used[-1]+1) if c>=first or c not in used}
	elif header_months([header[name]]) or {"month","period"}&{cell_text(x).lower() for x in header}: raise origin.error(top-1,name,"this is not a table of parts by month. "+_SALES_FORM)
	else: months=_month_columns(header,figures,top-1,origin,notes)
	kept=[c for c in months if c!=name]
	notes+=[f"{origin.place(top - headed, c)}: the column of {quoted_cell(header[c])} is set aside." for c in used if c not in (name,*kept) and first_filled(body[c])<len(parts)]
	totals={row for row,part in enumerate(parts) if SUMMARY_LABEL.fullmatch(part[:99])}
	named=replace(origin,place=lambda r,c:f"{origin.place(r, c)}, part {quoted_cell(parts[r - top])}")
	sales=np.array([read_number_column(without_rows(body[c],totals),top,c,named) for c in kept]).T
	filled=~np.isnan(sales)
	if not filled.any(): raise InputError(_NO_SALES)
	for row,month in np.argwhere(sales<0)[:1].tolist(): raise named.error(top+row,kept[month],"sales cannot be negative. Correct the figure.")
	selling,width=(np.flatnonzero(filled.any(axis=axis)) for axis in (1,0))
	row,month,known=int(selling[-1]),width[-1],np.nan_to_num(sales).clip(max=1e99)
	if not parts[row] and np.allclose(known[:row].sum(0),known[row],1e-9): totals.add(row)
	if (not headed and month>3 and known[:,month].sum()>9 and (known[:,:month].sum(1)==known[:,month]).all()):
		notes.append("The last column is the total of the others, and is set aside.")
		month=width[-2]
	if not known[:,month].any() and len(selling)>2 and known.sum()>20*(month+1): notes.append("No part sold in the last month, which hides rises. Clear it if it is to come.")
	for row in sorted(totals): notes.append(f"{origin.place(top + row, name)}: the summary row is set aside.")
	for row in selling.tolist():
		if row not in totals and (not parts[row] or is_error_cell(body[name][row])): raise origin.error(top+row,name,"these sales have no part name. Enter one.")
	rows=[row for row,part in enumerate(parts) if part and row not in totals]
	if not rows: raise InputError(_NO_SALES)
	labels=tuple(months[c] for c in kept[:month+1] if headed)
	return SalesTable(tuple(parts[r] for r in rows),sales[rows,:month+1],labels,tuple(notes))

# udfs._arguments
@dataclass(frozen=True)
class Argument:
	read:Callable[[Any],Any]
	help:str
	is_range:bool=False
def one_cell(cells):
	if cells is None or isinstance(cells,float|int|str): return cells
	rows=as_rows(cells)
	if len(rows)!=1 or len(rows[0])!=1: raise InputError("this takes one value, not a range. Point to a single cell.")
	return rows[0][0]
def _bounded(allowed,rule,help):
	def read(cell):
		number=read_number(cell)
		if allowed(number): return number
		hint=f"For {number:.12g} percent, type {number:.12g}%."
		meant_percent=1<number<=100 and allowed(number/100) and not allowed(1.5)
		raise InputError(f"{number:.12g} is not {rule}. {hint if meant_percent else 'Correct it.'}")
	return Argument(read,help)
any_number=partial(_bounded,math.isfinite,"a number")
above_zero=partial(_bounded, lambda x:x>0,"above zero")
from_zero=partial(_bounded, lambda x:x>=0,"zero or more")
from_one=partial(_bounded, lambda x:x>=1,"1 or more")
open_share=partial(_bounded, lambda x:0<x<1,"strictly between 0 and 1")
closed_share=partial(_bounded, lambda x:0<=x<=1,"from 0 to 1")
share_to_one=partial(_bounded, lambda x:0<x<=1,"above 0 and at most 1")
def whole_from(least,help):
	rule=f"a whole number from {least} to 1e15"
	number=_bounded(lambda x:least<=x<=1e15 and x%1==0,rule,help)
	return Argument(lambda cell:int(number.read(cell)),help)
def _choice(options,help):
	def read(cell):
		word=cell.strip().lower() if isinstance(cell,str) else ""
		if word not in options:
			given="the cell is empty" if is_blank(cell) else f"{quoted_cell(cell)} is unknown"
			raise InputError(f"{given}. Use {' or '.join(map(quoted_cell, options))}.")
		return options[word]
	return Argument(read,help)
SAMPLE_HELP=("One column or row of results, or a table of value, status (F or S) and count. " "1500+ is a unit unfailed at 1500.")
ARGUMENTS={"sample":Argument(read_sample,SAMPLE_HELP,is_range=True),"first":Argument(read_sample,"The first design's results, as any sample.",is_range=True),
	"second":Argument(read_sample,"The second design's results, as any sample.",is_range=True),"table":Argument(read_sales,"One row a part: its name, then monthly sales, oldest first.",True),
	"method":_choice({m:m for m in FIT_METHODS},'"rry" (the bulletins\', default), "rrx" or "mle".'),"side":_choice({"lower":LOWER,"upper":UPPER},
	'"lower" if units must exceed the limit, "upper" if they must stay below it.'),"limit":above_zero("The standard, in the units of the data."),
	"reliability":open_share("The share of units that must comply, such as 99%."),"confidence":open_share("The confidence wanted, such as 90%."),
	"evidence":any_number("Evidence: ln(C / (1 - C)) for a confidence C."),"fraction":open_share("The fraction failed: 10% for the B10 life."),"slope":above_zero("The Weibull slope b."),
	"theta":above_zero("The characteristic life, by which 63.2% have failed."),"x":from_zero("The life, or other value."),"n":whole_from(1,"The number of units tested."),
	"n1":whole_from(1,"Units in the first sample."),"n2":whole_from(1,"Units in the second sample."),"blife":above_zero("The B-life read from the test's Weibull line."),
	"blife1":above_zero("The first design's B-life."),"blife2":above_zero("The second design's B-life."),"standard":above_zero("The slope to beat."),"goal_slope":above_zero("The goal's Weibull slope."),
	"goal_theta":above_zero("The goal's characteristic life."),"failures":whole_from(0,"The failures allowed (default 0)."),"units":above_zero("The number of units sold."),
	"volume":above_zero("Parts sold in the window."),"before":above_zero("The three-year sales total at one quarter's end."),"after":above_zero("The three-year sales total a quarter later."),
	"production":above_zero("Vehicles built each year."),"years":above_zero("Years for which the part has been in use."),"window":above_zero("Years of sales in the volume (default 3)."),
	"surviving":closed_share("The share of older vehicles still in use (default 100%)."),"test_cost":above_zero("The cost of testing one unit."),
	"failure_cost":above_zero("The cost of one harmful outcome."),"p_noncompliant":closed_share("P1: a unit's chance of harm if none complies."),
	"p_compliant":closed_share("P0: a unit's chance of harm if all comply."),"power":from_zero("The model's power k: 0 for go/no-go, 1 for linear."),
	"ratio":share_to_one("For the Weibull model: the largest value divided by the limit.")}
KNOWN_SLOPE=above_zero("A slope known from experience. Leave it out to use the data alone.")

# udfs._registry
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
		arguments=[own.get(name) or ARGUMENTS[name] for name in signature.parameters]
		parameters=tuple(Parameter(name,kind.help,kind.is_range,p.default is not p.empty,p.default) for (name,p),kind in zip(signature.parameters.items(),arguments,strict=True))
		@functools.wraps(function)
		def call(*cells,**named):
			if named or len(cells)>len(parameters):
				bound=signature.bind(*cells,**named).arguments
				cells=tuple(bound.get(name) for name in signature.parameters)
			cells+=(None,)*(len(parameters)-len(cells))
			with np.errstate(all="ignore"):
				try: return _finite(function(*map(_read_argument,parameters,arguments,cells)))
				except (OverflowError,ZeroDivisionError): raise InputError(OUT_OF_RANGE) from None
		call.__annotations__={}
		call.__signature__=inspect.Signature([p.replace(annotation=p.empty) for p in signature.parameters.values()])
		summary=" ".join((function.__doc__ or "").split("\n\n")[0].split())
		FUNCTIONS[function.__name__]=CellFunction(function.__name__,summary,parameters,call)
		return call
	return register
def _read_argument(parameter,argument,cell):
	try:
		if not parameter.is_range: cell=one_cell(cell)
		return parameter.default if parameter.optional and is_blank(cell) else argument.read(cell)
	except InputError as error: raise InputError(f"{parameter.name}: {error}") from None
def _finite(result):
	if isinstance(result,list): return [_finite(item) for item in result]
	if isinstance(result,float):
		if not math.isfinite(result): raise InputError(OUT_OF_RANGE)
		return float(result)
	return result
def padded(table,rows): return table+[[""]*len(table[0]) for _ in range(rows-len(table))]

# udfs.compliance_questions
_slope_question=cell_function(slope=KNOWN_SLOPE)
_moment_question=cell_function(sample=Argument(partial(read_sample,positive=False),SAMPLE_HELP,is_range=True),limit=any_number(ARGUMENTS["limit"].help),
	skewness=any_number("Default: that of the fitted Weibull. If given, values may be 0 or less."))
@func
@_slope_question
def EXACT_EVIDENCE(sample,limit,reliability,side,slope=None):
	"""The exact evidence that the reliability is met."""
	return Exact(sample,side,slope).evidence(limit,reliability)
@func
@_slope_question
def EXACT_CONFIDENCE(sample,limit,reliability,side,slope=None):
	"""The exact confidence that the reliability is met."""
	return to_confidence(Exact(sample,side,slope).evidence(limit,reliability))
@func
@_slope_question
def EXACT_RELIABILITY(sample,limit,confidence,side,slope=None):
	"""The exact reliability shown at that confidence."""
	return Exact(sample,side,slope).reliability(limit,to_evidence(confidence))
@func
@_slope_question
def EXACT_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,slope=None):
	"""The exact reliability shown at that evidence."""
	return Exact(sample,side,slope).reliability(limit,evidence)
@func
@_slope_question
def EXACT_LIMIT(sample,reliability,confidence,side,slope=None):
	"""The exact limit that can be guaranteed."""
	return Exact(sample,side,slope).limit(reliability,to_evidence(confidence))
@func
@_slope_question
def LOGPAR_EVIDENCE(sample,limit,reliability,side,slope=None):
	"""The evidence that the reliability is met (1976, log-parametric)."""
	return LogParametric(sample,side,slope).evidence(limit,reliability)
@func
@_slope_question
def LOGPAR_CONFIDENCE(sample,limit,reliability,side,slope=None):
	"""The confidence that the reliability is met (1976, log-parametric)."""
	return to_confidence(LogParametric(sample,side,slope).evidence(limit,reliability))
@func
@_slope_question
def LOGPAR_RELIABILITY(sample,limit,confidence,side,slope=None):
	"""The reliability shown at that confidence (1976, log-parametric)."""
	return LogParametric(sample,side,slope).reliability(limit,to_evidence(confidence))
@func
@_slope_question
def LOGPAR_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,slope=None):
	"""The reliability shown at that evidence (1976, log-parametric)."""
	return LogParametric(sample,side,slope).reliability(limit,evidence)
@func
@_slope_question
def LOGPAR_LIMIT(sample,reliability,confidence,side,slope=None):
	"""The limit that can be guaranteed (1976, log-parametric)."""
	return LogParametric(sample,side,slope).limit(reliability,to_evidence(confidence))
@func
@_moment_question
def MOMENT_EVIDENCE(sample,limit,reliability,side,skewness=None):
	"""The evidence that the reliability is met (1976, moments)."""
	return Moments(sample,side,skewness).evidence(limit,reliability)
@func
@_moment_question
def MOMENT_CONFIDENCE(sample,limit,reliability,side,skewness=None):
	"""The confidence that the reliability is met (1976, moments)."""
	return to_confidence(Moments(sample,side,skewness).evidence(limit,reliability))
@func
@_moment_question
def MOMENT_RELIABILITY(sample,limit,confidence,side,skewness=None):
	"""The reliability shown at that confidence (1976, moments)."""
	return Moments(sample,side,skewness).reliability(limit,to_evidence(confidence))
@func
@_moment_question
def MOMENT_RELIABILITY_AT_EVIDENCE(sample,limit,evidence,side,skewness=None):
	"""The reliability shown at that evidence (1976, moments)."""
	return Moments(sample,side,skewness).reliability(limit,evidence)
@func
@_moment_question
def MOMENT_LIMIT(sample,reliability,confidence,side,skewness=None):
	"""The limit that can be guaranteed (1976, moments)."""
	return Moments(sample,side,skewness).limit(reliability,to_evidence(confidence))
@func
@_slope_question
def NONPAR_CONFIDENCE(sample,limit,reliability,side,slope=None):
	"""The confidence that the reliability is met (1976, non-parametric)."""
	return to_confidence(NonParametric(sample,side,slope).evidence(limit,reliability))

# stats.phrases
def percent(share,against=None,down=False,finer=0):
	if share>1-1e-12: return "over 99.9999999999%"
	if share<1e-6: return "under 0.0001%"
	places=max(1,math.ceil(-math.log10(min(share,1-share)))-1)+finer
	while against is not None and places<8 and 0<abs(share-against)<10**-(places+2): places+=1
	shown=math.floor(share*10**(places+2))/10**places if down else share*100
	return f"{shown:.{places}f}".rstrip("0").rstrip(".")+"%"
def figure(value,direction=0):
	if direction:
		context=Context(prec=5,rounding=ROUND_FLOOR if direction>0 else ROUND_CEILING)
		value=float(context.plus(Decimal(value)))
	return f"{value:,.12g}"

# stats.extra_units
EVIDENCE_TOLERANCE=1e-8
_FUTURES=2584
_DRAWN_UNITS=20
_MOST_EXTRA=1_000_000
def units_to_add(exact,limit,reliability,wanted,chance):
	evidence=exact.evidence(limit,reliability)
	if evidence>=wanted-EVIDENCE_TOLERANCE: return 0
	now,confidence=to_confidence(evidence),to_confidence(wanted)
	if now>chance*(1 if wanted>=0 else confidence):
		futures=_Futures(exact,limit,reliability)
		units=least_whole(lambda m:futures.passing(m,confidence)>=chance,0,_MOST_EXTRA,0.02)
		if units is not None: return units
	raise InputError(f"{out_of_reach(chance, now)} Improve it, ease the requirement, or accept a lower chance.")
def out_of_reach(chance,now):
	return (f"No amount of testing{' up to a million units' if now > chance else ''} brings the chance " f"of passing to {percent(chance)}, since the data give only {percent(now, chance)} that "
		"the product complies at all.")
class _Futures:
	def __init__(self,exact,limit,reliability):
		self.exact,self.sums=exact,exact.weight.groups[0]
		self.gap=log_ratio(exact.sample.largest,limit)
		self.log_entropy=log_entropy_needed(reliability,exact.side)
		index=np.arange(_FUTURES)[:,None]
		self.slopes=exact.weight.quantiles((index+0.5)/_FUTURES)
		draws=gammaincinv(exact.shape,(index*1597%_FUTURES+0.5)/_FUTURES)
		self.log_rates=np.log(draws)-self._old_log_sums(self.slopes)
		entropies=np.random.RandomState(1971).standard_exponential((_DRAWN_UNITS,_FUTURES,1))
		self.new_logs=np.log(entropies)
	def passing(self,m,confidence):
		exact,r=self.exact,self.exact.sample.failures
		log_multiples,log_widths=self._trial_multiples(m)
		multiples=np.exp(log_multiples)
		slopes=self.slopes*multiples
		drawn=self.new_logs[:m]
		stretch=math.sqrt(m/len(drawn))
		undrawn=m-stretch*len(drawn)
		powers=stretch*sum(np.exp(logs*multiples) for logs in drawn)
		powers=powers+undrawn*gamma(1+multiples)
		new_log_sum=stretch*drawn.sum(axis=0)-undrawn*np.euler_gamma-m*self.log_rates
		log_sums=np.logaddexp(self._old_log_sums(slopes),np.log(powers)-multiples*self.log_rates)
		timed=(drawn.max(axis=0)<self.log_rates)*exact.sample.timed
		power=r+m-1+timed*(exact.weight.power-r+2)
		log_weights=power*log_multiples+log_widths-(r+m)*log_sums
		log_weights+=slopes*r*self.sums.mean_log+multiples*new_log_sum
		weights=np.exp(log_weights-log_weights.max(axis=1,keepdims=True))
		totals=np.exp(self.log_entropy+log_sums+slopes*self.gap)
		shape=r+m+timed*(exact.shape-r)
		if r+m<12: below=gammainc(shape,totals)
		else: below=ndtr((np.cbrt(totals/shape)-1+1/(9*shape))*3*np.sqrt(shape))
		reached=(weights*below).sum(axis=1)/weights.sum(axis=1)
		return float(np.mean((reached if exact.side==LOWER else 1-reached)>=confidence))
	def _trial_multiples(self,m):
		if not self.exact.weight.spread: return np.zeros(1),np.zeros(1)
		spread=1/math.sqrt(self.exact.weight.spread**-2+m*math.pi**2/6)
		places=np.linspace(-2,2,40)
		return np.minimum(2*spread*np.sinh(places),5.0),np.log(np.cosh(places))
	def _old_log_sums(self,slopes):
		log_slopes=np.log(slopes)
		grid=np.linspace(log_slopes.min(),log_slopes.max(),1000)
		return np.interp(log_slopes,grid,self.sums.log_sums(np.exp(grid)))

# stats.exact_slope
def exact_slope_evidence(sample,standard):
	weight,edge=weigh_slopes(sample),math.log(standard)
	return evidence_of_tails(lambda up:_log_slope_tail(weight,edge,up),edge<weight.centre)
def exact_slope_bound(sample,evidence,side):
	weight,up=weigh_slopes(sample),side*evidence<0
	target=-float(np.logaddexp(0,abs(evidence)))
	def miss(edge):
		log_tail=_log_slope_tail(weight,edge,up)
		rate=math.exp(_log_slope_density(weight,edge)-log_tail)
		return (target-log_tail if up else log_tail-target),rate
	return scaled_value(1.0,solve_rising(miss,weight.centre,2*weight.spread))
def steeper_evidence(first,second):
	narrow,wide,sign=weigh_slopes(first),weigh_slopes(second),1
	if narrow.spread>wide.spread: narrow,wide,sign=wide,narrow,-1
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
def _log_slope_density(weight,edge): return float(weight.at(np.array([edge])).log_weights[0])-weight.log_total
def _log_slope_tail(weight,edge,up):
	outward=edge>weight.centre
	log_tail=_log_slope_density(weight,edge)
	if log_tail>-800:
		def log_f(v):
			away=np.exp(v)*(weight.spread if outward else -weight.spread)
			return weight.at(edge+away).log_weights+v
		log_tail=log_integral(log_f,even_nodes(-25,3.6,0.2))[0]
		log_tail+=math.log(weight.spread)-weight.log_total
	return log_tail if up==outward else math.log1p(-math.exp(log_tail))

# stats.goodness
FALSE_ALARM_RATE=0.05
_SIMULATED_PLOTS=3999
_PLOT_POINTS=60
def fit_p_value(sample):
	if not (sample.shows_slope and sample.rankable and sample.failures>=3): return None
	ranks=rank_failures(sample)
	picks=np.linspace(0,sample.failures-1,min(sample.failures,_PLOT_POINTS)).astype(np.intp)
	steps=(np.diff(np.cumsum(ranks.at_risk**-k)[picks],prepend=0) for k in (1.0,2.0))
	weights,line,straightness=_simulated_plots(*map(tuple,steps))
	observed=_standardized(np.log(ranks.values[picks]),weights)@line
	return (int(np.count_nonzero(straightness<=observed))+1)/(_SIMULATED_PLOTS+1)
@lru_cache(maxsize=32)
def _simulated_plots(means,variances):
	scales=np.divide(variances,means)
	shapes=np.round(means/scales,6)
	steps=np.random.RandomState(1976).standard_gamma(shapes,(_SIMULATED_PLOTS,scales.size))
	simulated=np.log(np.cumsum(steps*scales,axis=1))
	weights=1/simulated.var(axis=0)
	weights/=weights.sum()
	line=_standardized(simulated.mean(axis=0),weights)*weights
	return weights,line,_standardized(simulated,weights)@line
def _standardized(logs,weights):
	logs=logs-(logs@weights)[...,None]
	scaled=logs/np.sqrt(logs*logs@weights)[...,None]
	return scaled

# stats.diagnostics
_OUTLIER_RATE=0.01
_FAR_REACH=10.0
@dataclass(frozen=True)
class Check:
	finding:str
	warning:str=""
def check_fit(p_value):
	if p_value is None: return Check("The Weibull shape is assumed: a check takes 3 to 2,000,000 failures.")
	found="p > 0.99" if p_value>0.99 else f"p = {p_value:.2g}"
	rate=f"{found}; true Weibull data trip this check {FALSE_ALARM_RATE:.0%} of the time"
	if p_value>FALSE_ALARM_RATE: return Check(f"No sign that the data are not Weibull ({rate}).")
	return Check(f"The data do not look Weibull ({rate}).",f"Poor Weibull fit ({rate}). Look on the plot for a bend, mixed failure modes or coarse " "rounding, and analyse each mode apart.")
def check_reach(sample,limit,reliability,side):
	asked=1-reliability if side==LOWER else reliability
	if sample.failures and sample.rankable: first,last=rank_failures(sample).fractions[[0,-1]]
	else: first,last=benard_rank(np.array([1.0,max(sample.failures,1)]),sample.units)
	reach=max(first/asked,asked/last,(1-last)/max(1-asked,1e-16))
	far=reach>=_FAR_REACH
	times=f"{reach:,.0f}" if far else f"{reach:.1f}"
	finding=f"The requirement reaches {times} times further into the tail than the data do."
	if side==LOWER and limit>2*sample.largest and not far: finding,far=f"The limit is {limit / sample.largest:.3g} times the longest test.",True
	elif reach<1.05: finding="The required reliability is within what these units can show."
	warning=(f"Far beyond the data. {finding} Out there the answer rests on the Weibull shape alone. " "Support that shape with field data, or test more.")
	return Check(finding,warning if far else "")
def outlier_warnings(exact,limit,reliability,evidence,wanted):
	sample,warnings=exact.sample,[]
	if sample.units<2: return []
	lowest=int(np.where(sample.failed,sample.values,np.inf).argmin())
	highest=np.flatnonzero(sample.values==sample.largest)
	ends=[(int(highest[sample.failed[highest].argmin()]),"highest")]
	for row,end in [(lowest,"lowest")]*(sample.failures>0)+ends:
		with suppress(InputError):
			others=Exact(sample.without_one(row),exact.side,exact.slope)
			value=float(sample.values[row])
			log_survival=others.log_survival(value)
			chance=-math.expm1(log_survival) if end=="lowest" else math.exp(log_survival)
			if chance*sample.units>_OUTLIER_RATE: continue
			without=others.evidence(limit,reliability)
			now,then=to_confidence(evidence),to_confidence(without)
			if (without>=wanted)!=(evidence>=wanted) or abs(now-then)>0.05:
				warnings.append(f"An outlier drives the answer: without the {end} value, {figure(value)}, " f"the confidence is {percent(then)}, not {percent(now)}. Check it for a typing "
					"or test error. If it is real, keep it and find its cause.")
	return warnings
def contradiction(sample,limit,reliability,side):
	wrong=sample.failed&(sample.values<limit) if side==LOWER else sample.values>limit
	missed=sample.counts[wrong].sum()
	return (f"The results contradict this pass: {missed:,.0f} of {sample.units:,} units missed the " "limit. Check the data and any given slope before you sign.")*bool(missed>sample.units*(1-reliability))
def assumption_warnings(exact,reliability,wanted):
	sample,slope,warnings=exact.sample,exact.slope,[]
	if slope is None and sample.timed: warnings.append("A unit outlasted the last failure, so this is a timed test and the confidence is " "approximate. If the verdict is close, run on to the next failure.")
	if slope is not None:
		disputed=sample.shows_slope and abs(exact_slope_evidence(sample,slope))>math.log(39)
		warnings.append(f"The data dispute the given slope of {slope:g}. Check its source, or leave it out." if disputed else f"The slope of {slope:g} is taken as certain. Try the lowest and highest "
			"plausible slopes, and sign on the worse answer.")
	if wanted<0 or reliability<0.5: warnings.append("The required confidence or reliability is under 50%, so a pass shows little. Check it.")
	if sample.values.min()>40_000 and sample.largest<50_000 and not (sample.values%1).any(): warnings.append("The values could be dates. If they are, enter each unit's life instead.")
	return warnings

# stats.verdict
METHOD_TITLES={"exact":"Exact","logpar":"Log-parametric","moment":"Moment","nonpar":"Non-parametric"}
USUAL_CHANCE=0.8
@dataclass(frozen=True)
class Answer:
	evidence:float
	confidence:float
	passed:bool=True
	@property
	def word(self): return "PASS" if self.passed else "FAIL"
@dataclass(frozen=True)
class Question:
	limit:float
	reliability:float
	required:Answer
@dataclass(frozen=True)
class NextStep:
	limit:float|None
	reliability:float|None
	extra_units:int|None=None
	advice:str=""
	fallback:str=""
@dataclass(frozen=True)
class Verdict:
	question:Question
	exact:Answer
	conclusion:str
	answers:dict[str,Answer]
	bulletin_note:str
	next_step:NextStep
	fit_p_value:float|None
	fit:Check
	reach:Check
	warnings:list[str]
def judge(exact,question):
	sample,limit,reliability=exact.sample,question.limit,question.reliability
	wanted,required=question.required.evidence,question.required.confidence
	evidences={"exact":exact.evidence(limit,reliability)}
	evidences|=_bulletin_evidences(sample,limit,reliability,exact.side,exact.slope)
	answers={name:Answer(evidence,to_confidence(evidence),evidence>=wanted-EVIDENCE_TOLERANCE) for name,evidence in evidences.items()}
	answer,verb=answers["exact"],"exceed" if exact.side==LOWER else "stay below"
	conclusion=(f"The data {'show' if answer.passed else 'do not show'} compliance: the confidence that at " f"least {percent(reliability, finer=2)} of units {verb} "
		f"{figure(limit)} is {percent(answer.confidence, required)}, and " f"{percent(required, answer.confidence)} is required.")
	p_value=fit_p_value(sample)
	fit,reach=check_fit(p_value),check_reach(sample,limit,reliability,exact.side)
	warnings=[contradiction(sample,limit,reliability,exact.side)*answer.passed,fit.warning]
	warnings+=outlier_warnings(exact,limit,reliability,answer.evidence,wanted)
	warnings+=[reach.warning,*assumption_warnings(exact,reliability,wanted)]
	return Verdict(question,answer,conclusion,answers,_bulletin_note(sample,answers,exact.slope),_next_step(exact,question,answer),p_value,fit,reach,list(filter(None,warnings)))
def _bulletin_evidences(sample,limit,reliability,side,slope):
	found={}
	with suppress(InputError):
		logpar=LogParametric(sample,side,slope)
		found["logpar"]=logpar.evidence(limit,reliability)
		with suppress(InputError,OverflowError):
			moments=Moments(sample,side,weibull_skewness(logpar.slope))
			found["moment"]=moments.evidence(limit,reliability)
		found["nonpar"]=NonParametric(sample,side,logpar.slope).evidence(limit,reliability)
	return {name:evidence for name,evidence in found.items() if math.isfinite(evidence)}
def _bulletin_note(sample,answers,slope):
	if sample.suspensions: return ("The 1976 formulas do not apply: they need every unit run to failure, and these data " f"have {counted(sample.suspensions, 'suspension')}. The exact method allows for them.")
	passed=answers["exact"].passed
	others=[METHOD_TITLES[name].lower() for name,a in answers.items() if a.passed!=passed]
	if not others: return ""
	cause="are slide-rule approximations"
	if slope is None and not passed: cause=f"treat a slope estimated from {counted(sample.units, 'unit')} as certain"
	return (f"By the {' or '.join(others)} formula these data would {'fail' if passed else 'pass'}, " f"but the 1976 formulas {cause}. The exact answer decides.")
def _next_step(exact,question,answer):
	wanted,offers=question.required.evidence,[]
	limit=reliability=None
	with suppress(InputError):
		limit=exact.limit(question.reliability,wanted)
		offers.append(f"a limit of {figure(limit, exact.side)}")
	with suppress(InputError):
		reliability=exact.reliability(question.limit,wanted)
		offers.append(f"a reliability of {percent(reliability, question.reliability, down=True)}")
	if answer.passed: return NextStep(limit,reliability)
	fallback=f"At the required confidence, the data do support {', or '.join(offers)}."
	plan=_plan_more(exact,question,answer.confidence)
	return NextStep(limit,reliability,*plan,fallback*bool(offers))
def _plan_more(exact,question,now):
	def more(chance):
		wanted=question.required.evidence
		units=units_to_add(exact,question.limit,question.reliability,wanted,chance)
		return units,f"about {counted(units, 'more unit')}{' to failure' * (exact.side == LOWER)}"
	with suppress(InputError):
		units,words=more(USUAL_CHANCE)
		return units,f"Test {words} for an {percent(USUAL_CHANCE)} chance of passing."
	advice=out_of_reach(USUAL_CHANCE,now)
	with suppress(InputError): return None,f"{advice} For an even chance, test {more(0.5)[1]}."
	return None,f"{advice} Improve the product or ease the requirement."

# udfs.compliance_verdict
REPORT_ROWS=34
@func
@cell_function(required_confidence=ARGUMENTS["confidence"],slope=KNOWN_SLOPE)
def COMPLIANCE_REPORT(sample,limit,reliability,side,required_confidence,slope=None):
	"""A labelled table: the verdict, every method's answer, the next step and any warnings."""
	required=Answer(to_evidence(required_confidence),required_confidence)
	verdict=judge(Exact(sample,side,slope),Question(limit,reliability,required))
	rows=[["Verdict",verdict.exact.word],["Conclusion",verdict.conclusion],["Data",sample.reading()],["Required confidence",required.confidence],["Required evidence",required.evidence]]
	for name,answer in verdict.answers.items():
		title=METHOD_TITLES[name]
		rows+=[[f"{title} confidence",answer.confidence],[f"{title} evidence",answer.evidence],[f"{title} verdict",answer.word]]
	rows+=[["Bulletin formulas",verdict.bulletin_note],["Limit supported",verdict.next_step.limit],["Reliability supported",verdict.next_step.reliability],["Extra units",verdict.next_step.extra_units],
		["Next step",verdict.next_step.advice],["Or ask for less",verdict.next_step.fallback],["Fit p-value",verdict.fit_p_value],["Fit check",verdict.fit.finding],["Reach",verdict.reach.finding]]
	rows+=[[f"Warning {number}",text] for number,text in enumerate(verdict.warnings,1)]
	return padded([row for row in rows if row[1] not in (None,"")],REPORT_ROWS)
@func
@cell_function(chance=open_share("The chance of then passing (default 80%)."),slope=KNOWN_SLOPE)
def EXTRA_UNITS(sample,limit,reliability,confidence,side,chance=USUAL_CHANCE,slope=None):
	"""How many more units to run to failure for that chance of reaching the exact confidence."""
	exact=Exact(sample,side,slope)
	return units_to_add(exact,limit,reliability,to_evidence(confidence),chance)

# _version
__version__="0.1.0"

# stats.plot_points
PLOT_ROWS=100
_RAREST=1e-9
@dataclass(frozen=True)
class PlotPoints:
	values:Floats
	fractions:Floats
	line_fractions:Floats
	line_values:Floats
	lower:Floats
	upper:Floats
def weibull_paper(fractions): return np.log(-np.log1p(-fractions))
def plotted_failures(sample):
	ranks=rank_failures(sample)
	heights=weibull_paper(ranks.fractions)
	if heights.size<=PLOT_ROWS: return ranks.values,ranks.fractions
	picks=np.unique(np.searchsorted(heights,np.linspace(heights[0],heights[-1],PLOT_ROWS)))
	return ranks.values[picks],ranks.fractions[picks]
def bound_curve(exact,fractions,evidence):
	bounds=np.full(fractions.size,0.0 if exact.side==LOWER else math.inf)
	for row,fraction in enumerate(fractions):
		with suppress(InputError): bounds[row]=exact.limit(1-fraction if exact.side==LOWER else fraction,evidence)
	return bounds.clip(1e-300,1e300)
def plot_points(sample,method,evidence):
	fit,points=fit_weibull(sample,method),np.array(plotted_failures(sample))
	middle=float(weibull_paper(points[1]).mean())
	ends=np.arcsinh((weibull_paper(np.array([_RAREST,1-_RAREST]))-middle)/2)
	heights=middle+2*np.sinh(np.linspace(ends[0],ends[1],PLOT_ROWS))
	fractions=-np.expm1(-np.exp(heights))
	points=np.pad(points,((0,0),(0,PLOT_ROWS-points.shape[1])),mode="edge")
	return PlotPoints(points[0],points[1],fractions,np.clip(fit.theta*np.exp(heights/fit.slope),1e-300,1e300),bound_curve(Exact(sample,LOWER),fractions,evidence),
		bound_curve(Exact(sample,UPPER),fractions,evidence))

# udfs.data_and_fit
FIT_ROWS=10
@func
@cell_function(sample=Argument(lambda cells:cells,SAMPLE_HELP,is_range=True))
def SAMPLE_CHECK(sample):
	"""In words, what was read from the sample, or what is wrong with it and where."""
	try: return read_sample(sample).reading()
	except InputError as error: return f"Error: {error}"
@func
@cell_function(order=from_one("The failure's order, from 1 to n. It may be fractional."))
def MEDIAN_RANK(order,n):
	"""Benard's median rank, (order - 0.3) / (n + 0.4)."""
	if order>n: raise InputError(f"order ({order:g}) is above n ({n}). Check that they are not swapped.")
	return benard_rank(order,n)
@func
@cell_function()
def WEIBULL_RANKS(sample):
	"""A table of each failure, its order adjusted for suspensions, and its median rank."""
	if not sample.failures: raise InputError(f"Only failures have ranks, and the sample has {sample.describe()}.")
	ranks=rank_failures(sample)
	rows=np.column_stack([ranks.values,ranks.orders,ranks.fractions]).tolist()
	return [["Value","Order","Median rank"],*rows]
@func
@cell_function()
def WEIBULL_SLOPE(sample,method='rry'):
	"""The fitted Weibull slope b, also called the shape or beta."""
	return fit_weibull(sample,method).slope
@func
@cell_function()
def WEIBULL_THETA(sample,method='rry'):
	"""The fitted characteristic life theta, also called the scale or eta."""
	return fit_weibull(sample,method).theta
@func
@cell_function()
def WEIBULL_FIT(sample,method='rry'):
	"""A labelled table of the fit: slope, theta, counts, B10, median, mean and goodness of fit."""
	fit,p_value=fit_weibull(sample,method),fit_p_value(sample)
	rows=[["Slope",fit.slope],["Theta",fit.theta],["Method",method],["Failures",sample.failures],["Suspensions",sample.suspensions],["B10",b_life(0.1,fit.slope,fit.theta)],
		["Median",b_life(0.5,fit.slope,fit.theta)],["Mean",mean_life(fit.slope,fit.theta)]]
	if sample.rankable: rows.append(["R squared",plot_r_squared(sample)])
	return padded(rows+[["Fit p-value",p_value]]*(p_value is not None),FIT_ROWS)
@func
@cell_function(confidence=open_share("The confidence of each one-sided bound (default 90%)."))
def WEIBULL_PLOT(sample,method='rry',confidence=0.9):
	"""A table of chart coordinates: the failures, the fitted line, and exact bounds on life."""
	points=plot_points(sample,method,to_evidence(confidence))
	header=["Value","Fraction failed","Line fraction","Line value","Lower bound","Upper bound"]
	return [header,*np.column_stack(list(vars(points).values())).tolist()]
@func
@cell_function()
def WEIBULL_BLIFE(fraction,slope,theta):
	"""The life by which that fraction has failed."""
	return b_life(fraction,slope,theta)
@func
@cell_function()
def WEIBULL_RELIABILITY(x,slope,theta):
	"""The share of units that outlast x."""
	return math.exp(-entropy_at(x,slope,theta))
@func
@cell_function()
def WEIBULL_ENTROPY(x,slope,theta):
	"""The entropy, or cumulative hazard, at x: -ln R."""
	return entropy_at(x,slope,theta)
@func
@cell_function()
def WEIBULL_MEAN(slope,theta):
	"""The mean of a Weibull distribution."""
	return mean_life(slope,theta)
@func
@cell_function()
def WEIBULL_SKEWNESS(slope):
	"""The skewness of a Weibull distribution."""
	return weibull_skewness(slope)
@func
@cell_function()
def WEIBULL_VERSION():
	"""The version of the Weibull Evidence code that is calculating this workbook."""
	return __version__

# udfs.evidence_scale
@func
@cell_function()
def EVIDENCE_TO_CONFIDENCE(evidence):
	"""The confidence that an amount of evidence stands for."""
	return to_confidence(evidence)
@func
@cell_function()
def CONFIDENCE_TO_EVIDENCE(confidence):
	"""A confidence as evidence: the natural log of its odds."""
	return to_evidence(confidence)
@func
@cell_function(z=any_number("Standard deviations from the nominal value."))
def Z_TO_EVIDENCE(z):
	"""A Z-score as evidence, 1.8138 z (1999 bulletin)."""
	return z_evidence(z)
@func
@cell_function(gain=above_zero("The gain if the product complies."),loss=above_zero("The loss if it does not, as a positive number."),
	ratio=above_zero("How many times expected gains must exceed expected losses (default 1)."))
def REQUIRED_EVIDENCE(gain,loss,ratio=1):
	"""The evidence that the money at stake calls for: ln(ratio x loss / gain)."""
	return evidence_needed(gain,loss,ratio)
@func
@cell_function()
def REQUIRED_RELIABILITY(units):
	"""The reliability needed to sell that many units and expect no failure: n / (n + 1)."""
	return reliability_needed(units)

# stats.exact_compare
def longer_evidence(first,second):
	r1,r2=first.failures,second.failures
	if not (r1 and r2 and (first.shows_slope or second.shows_slope)): raise InputError("Comparing lives needs a failure in each sample and two distinct failure values in " f"one. The first has {first.describe()}; the second {second.describe()}. Test on.")
	weight=SlopeWeight([first,second],r1+r2-3)
	shift=log_ratio(second.largest,first.largest)
	def log_chance(longer):
		def log_g(slopes):
			odds=slopes.log_sums[1]-slopes.log_sums[0]+slopes.values*shift
			chance=betainc(r2,r1,expit(odds)) if longer else betainc(r1,r2,expit(-odds))
			logs=np.log(np.maximum(chance,1e-300))
			return logs
		return weight.log_mean(log_g)
	return evidence_of_tails(log_chance,shift>0)

# udfs.exact_twins
@func
@cell_function()
def EXACT_SLOPE_CONFIDENCE(sample,standard):
	"""The exact confidence that the true slope is above the standard. Above 1 means wear-out."""
	return to_confidence(exact_slope_evidence(sample,standard))
@func
@cell_function(side=Argument(ARGUMENTS["side"].read,'Which bound: "lower" or "upper".'))
def EXACT_SLOPE_BOUND(sample,confidence,side):
	"""The exact one-sided bound on the true slope."""
	return exact_slope_bound(sample,to_evidence(confidence),side)
@func
@cell_function()
def EXACT_SLOPE_COMPARE(first,second):
	"""The exact confidence that the second design's true slope exceeds the first's."""
	return to_confidence(steeper_evidence(first,second))
@func
@cell_function()
def EXACT_LIFE_COMPARE(first,second):
	"""The exact confidence that the second design outlasts the first, if they share one slope."""
	return to_confidence(longer_evidence(first,second))
@func
@cell_function()
def EXACT_GOAL_CONFIDENCE(sample,goal_slope,goal_theta):
	"""The exact confidence that life beats a goal distribution, if it has the goal's slope."""
	return to_confidence(exact_goal_evidence(sample,goal_slope,goal_theta))

# stats.sales_index
def vehicle_months(production,years,window,surviving):
	if years<window: return 6*years**2*production
	return production*(6*window**2+12*surviving*window*(years-window))
def replacement_index(volume): return vehicle_months(12,3,3,1)/volume
def index_z(before,after): return (before-after)/math.hypot(after/math.sqrt(before),before/math.sqrt(after))
def index_confidence(before,after): return float(ndtr(-index_z(before,after)))
def root_change(before,after): return math.sqrt(after)-math.sqrt(before)
def alarm_volume(before,confidence):
	z=float(ndtri(confidence))
	if z<0: raise InputError(f"An alarm needs a confidence of at least 50%, not {confidence:g}.")
	if z*z>=before: raise InputError(f"From a volume of {before:g}, no rise reaches this confidence: the bulletin's Z needs " f"a volume above {z * z:.3g}. Use EXACT_SALES_CONFIDENCE.")
	def miss(rise):
		p,root=1-min(rise,1),math.sqrt(before)
		spread=math.sqrt(1+p**3)
		return root*rise/spread-z,root*(1+1.5*rise*p*p/spread**2)/spread
	return before/(1-solve_rising(miss,z/math.sqrt(before),0.5))
def rise_confidence(recent,baseline,periods,dispersion):
	if not recent: return 0.0
	return float(betainc(baseline/dispersion+1,recent/dispersion,periods/(1+periods)))

# stats.watchlist
WATCH_MONTHS=39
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
	reason:str=""
def watch_parts(table,confidence):
	parts=[_watch_part(part,history,confidence) for part,history in zip(table.parts,table.sales,strict=True)]
	return sorted(parts,key=lambda p:(p.alarm is None,-(p.exact_confidence or 0),-(p.criticality or 0)))
def _watch_part(part,history,confidence):
	reason=_why_unjudged(history)
	if reason: return WatchedPart(part,reason=reason)
	sales=history[-WATCH_MONTHS:]
	before,after=float(sales[:36].sum()),float(sales[3:].sum())
	baseline=float(sales[:36].reshape(3,12)[:,:3].sum())
	exact=rise_confidence(float(sales[36:].sum()),baseline,3,_dispersion(sales[:36]))
	z=bulletin=None
	if before and after: z,bulletin=index_z(before,after),index_confidence(before,after)
	else: reason="A three-year total is zero, so only the exact test applies."
	change=root_change(before,after)
	return WatchedPart(part,before,after,z,change,bulletin,exact,exact>=confidence,reason)
def _dispersion(sales):
	sums,changes=sales[12:]+sales[:-12],sales[12:]-sales[:-12]
	sold=sums>0
	return max(1.0,float(np.mean(changes[sold]**2/sums[sold]))) if sold.any() else 1.0
def _why_unjudged(history):
	known=np.flatnonzero(~np.isnan(history))
	if not known.size: return "No sales figures."
	if known[-1]<history.size-1: return f"Gap: no figure for the last {counted(history.size - 1 - known[-1], 'month')}."
	if history.size-known[0]<WATCH_MONTHS:
		months=counted(history.size-known[0],"month")
		return f"Too short a history: {months} of the {WATCH_MONTHS} needed."
	blanks=np.isnan(history[-WATCH_MONTHS:]).sum()
	if blanks:
		gaps=f"{counted(blanks, 'blank')} in the last {WATCH_MONTHS} months"
		return f"Gap: {gaps}. Type 0 where none were sold."
	return "" if history[-WATCH_MONTHS:].any() else f"No sales in the last {WATCH_MONTHS} months."

# udfs.part_sales
_ALARM_CONFIDENCE=open_share("The confidence that raises the alarm (default 99%).")
_ALARM_WORDS={True:"ALARM",False:"no",None:"not judged"}
WATCH_HEADER=["Part","Total before","Total after","Z","Criticality","Bulletin confidence","Exact confidence","Alarm","Reason"]
@func
@cell_function()
def SALES_INDEX(volume):
	"""The 1974 index of time between replacements: 648 over three years' sales."""
	return replacement_index(volume)
@func
@cell_function()
def SALES_ZSCORE(before,after):
	"""The Z-score of the change in the index. Negative means trouble."""
	return index_z(before,after)
@func
@cell_function()
def SALES_CONFIDENCE(before,after):
	"""The 1974 confidence of trouble. It is slow to alarm: see EXACT_SALES_CONFIDENCE."""
	return index_confidence(before,after)
@func
@cell_function(before=from_zero(ARGUMENTS["before"].help),after=from_zero(ARGUMENTS["after"].help))
def SALES_CRITICALITY(before,after):
	"""The rise in the square root of sales. 1.65 stands for 99% confidence of trouble."""
	return root_change(before,after)
@func
@cell_function(confidence=_ALARM_CONFIDENCE)
def SALES_ALARM(before,confidence=0.99):
	"""The next three-year total at which the 1974 confidence of trouble is reached."""
	return alarm_volume(before,confidence)
@func
@cell_function()
def SALES_MMBF(volume,production,years,window=3,surviving=1):
	"""The mean months between failures of a part, from its sales."""
	return vehicle_months(production,years,window,surviving)/volume
@func
@cell_function(months=from_zero("The months of use to survive (default 12)."))
def SALES_RELIABILITY(volume,production,years,window=3,surviving=1,months=12):
	"""The share of parts that last so many months, from their sales."""
	return math.exp(-months*volume/vehicle_months(production,years,window,surviving))
@func
@cell_function(recent=from_zero("Parts sold in the latest period."),baseline=from_zero("Parts sold in the earlier periods together, with no overlap."),
	periods=above_zero("How many periods the baseline covers (default 1)."),dispersion=from_one("Variance over mean of sales: 1 (default) if sold singly, more if lumpy."))
def EXACT_SALES_CONFIDENCE(recent,baseline,periods=1,dispersion=1):
	"""The exact confidence that the rate of sales has risen."""
	return rise_confidence(recent,baseline,periods,dispersion)
@func
@cell_function(confidence=_ALARM_CONFIDENCE,rows=whole_from(1,"Pad the table to this many rows, for a spreadsheet that cannot spill."))
def SALES_WATCHLIST(table,confidence=0.99,rows=1):
	"""A table of every part, worst first: both totals, Z, criticality, both confidences, the alarm."""
	found=[list(WATCH_HEADER),*map(watch_row,watch_parts(table,confidence))]
	return padded(found+[[""]*8+[note] for note in table.notes],min(rows,2**20))
def watch_row(part):
	cells=vars(part)|{"alarm":_ALARM_WORDS[part.alarm]}
	return ["" if cell is None else cell for cell in cells.values()]

# stats.optimum_size
@dataclass(frozen=True)
class CostModel:
	test_cost:float
	stake:float
	power:float
	s:float
	offset:int
	def unreliability(self,n): return math.pow(n+self.offset,-1/self.s)
	def social_cost(self,n): return self.stake*math.pow(self.unreliability(n),self.power+1)
	def cost(self,n): return n*self.test_cost+self.social_cost(n)
	def fractional_optimum(self):
		k1=self.power+1
		log_base=log_ratio(self.stake,self.test_cost)+log_ratio(k1,self.s)
		return math.exp(log_base*self.s/(k1+self.s))-self.offset
	def optimum(self):
		below=max(1,math.floor(self.fractional_optimum()))
		return min(below,below+1,key=self.cost)
def cost_model(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio):
	if p_noncompliant<=p_compliant: raise InputError(f"p_noncompliant ({p_noncompliant:g}) must be above p_compliant ({p_compliant:g}), or " "no test pays. Check that they are not swapped.")
	stake=units*failure_cost*(p_noncompliant-p_compliant)
	s,offset=1.0,2
	if slope is not None and ratio is not None: s,offset=math.pow(ratio,slope),1
	elif slope is not None or ratio is not None: raise InputError("The Weibull model needs both slope and ratio. Give both, or neither.")
	if not (s>0 and 0<stake<math.inf): raise InputError(OUT_OF_RANGE)
	return CostModel(test_cost,stake,power,s,offset)

# stats.success_run
def run_size(reliability,confidence,failures,life,slope):
	fails=-math.expm1(math.log(reliability)*math.exp(min(slope*math.log(life),700)))
	wanted=confidence-1e-9*min(confidence,1-confidence)
	size=least_whole(lambda n:betainc(failures+1,n-failures,fails)>=wanted,failures,10**15)
	if size is None: raise InputError("This plan needs over 1e15 units. Run them longer, or ask for less.")
	return size
def run_life(reliability,confidence,n,slope,failures):
	if failures>=n: raise InputError(f"failures ({failures}) must be fewer than the units tested ({n}).")
	fails=float(betaincinv(failures+1,n-failures,confidence))
	if not 0<fails<1: raise InputError(OUT_OF_RANGE)
	return scaled_value(1.0,log_ratio(entropy_of_fraction(fails),-math.log(reliability))/slope)

# udfs.planning
_NEVER_PAYS="Testing never pays: even one test costs more than the harm that it prevents."
_cost_question=cell_function(n=from_zero("The number of units tested."),slope=above_zero("For the Weibull model: the slope of the measurements."))
@func
@_cost_question
def OPTIMAL_SAMPLE_SIZE(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None):
	"""The number of units, at least 1, that makes testing and harm together cost least (1971)."""
	model=cost_model(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return model.optimum()
@func
@_cost_question
def OPTIMAL_RELIABILITY(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None):
	"""The average reliability that the cheapest test shows when every unit passes (1971)."""
	model=cost_model(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return 1-model.unreliability(model.optimum())
@func
@_cost_question
def TEST_COST(n,units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None):
	"""The cost of testing n units, plus the expected cost of harm (1971)."""
	model=cost_model(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	return model.cost(n)
@func
@_cost_question
def TEST_PLAN(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope=None,ratio=None):
	"""A labelled table of the cheapest test: its size, reliability and costs (1971)."""
	model=cost_model(units,test_cost,failure_cost,p_noncompliant,p_compliant,power,slope,ratio)
	n,fraction=model.optimum(),model.fractional_optimum()
	pays=model.cost(n)<model.cost(0)
	rows=[["Optimum sample size",n],["Reliability",1-model.unreliability(n)],["Testing cost",n*test_cost],["Social cost",model.social_cost(n)],["Total cost",model.cost(n)],
		["Note","Every unit must pass." if pays else _NEVER_PAYS]]
	if fraction>0:
		rows.append(["Fractional optimum",fraction])
		rows.append(["Fractional reliability",1-model.unreliability(fraction)])
	if slope and ratio: rows.append(["Theta over limit",ratio/math.log1p(n)**(1/slope)])
	return padded(rows,9)
@func
@cell_function(life_ratio=above_zero("The test length, as a multiple of the required life (default 1)."),slope=above_zero("The Weibull slope (default 1). It matters when life_ratio is not 1."))
def SUCCESS_RUN_SIZE(reliability,confidence,failures=0,life_ratio=1,slope=1):
	"""The units to test to show the reliability, with at most that many failures."""
	return run_size(reliability,confidence,failures,life_ratio,slope)
@func
@cell_function()
def SUCCESS_RUN_LIFE(reliability,confidence,n,slope,failures=0):
	"""The multiple of the required life to which n units must run to show the reliability."""
	return run_life(reliability,confidence,n,slope,failures)

# stats.durability
def equation_14(goal,blife,slope,n,fraction): return z_evidence(slope*math.sqrt(n*(1+fraction)/2)*log_ratio(blife,goal))
def equation_15(goal_entropy,test_entropy,n): return equation_14(test_entropy,goal_entropy,1,n,-math.expm1(-test_entropy))

# stats.seven_formulas
_PRINTED_SIGMA=0.55
def formula_1(target,blife,slope,n): return slope*math.sqrt(n)/_PRINTED_SIGMA*log_ratio(blife,target)
def formula_2(fraction,confidence,slope,theta,n):
	order=0.3+fraction*(n+0.4)
	rank=float(betaincinv(order,n-order+1,1-confidence))
	if not 0<rank<1: raise InputError(OUT_OF_RANGE)
	return b_life(rank,slope,theta)
def formula_3(blife1,blife2,slope,n1,n2,q):
	if q>0.5: raise InputError(f"Formula III holds for a fraction up to 0.5, not {q:g}. Use BLIFE_COMPARE.")
	return math.sqrt(2*q)*formula_4(blife1,blife2,slope,n1,n2)
def formula_4(blife1,blife2,slope,n1,n2):
	if min(n1,n2)<2: raise InputError("A comparison needs at least 2 units in each sample. Check n1 and n2.")
	return slope*math.pow((n1-1)*(n2-1),0.25)*log_ratio(blife2,blife1)
def formula_5(standard,slope,n): return math.sqrt(2*n)/_PRINTED_SIGMA*(1-standard/slope)
def formula_6(slope1,slope2,n1,n2):
	k=math.sqrt(1+2*math.sqrt(n1*n2)/(n1+n2))
	return K*k*(slope2-slope1)/(slope1/math.sqrt(2*n1)+slope2/math.sqrt(2*n2))
def formula_7(total_entropy,failures):
	if not failures: raise InputError("Formula VII needs a failure. With none, use EXACT_GOAL_CONFIDENCE.")
	return math.sqrt(failures)*(total_entropy/failures-1)/_PRINTED_SIGMA

# udfs.summary_formulas
_GOAL_LIFE=above_zero("The B-life that is required.")
@func
@cell_function(goal=_GOAL_LIFE)
def BLIFE_EVIDENCE(goal,blife,slope,n,fraction):
	"""Evidence that the true B-life beats the goal (1999, equation 14)."""
	return equation_14(goal,blife,slope,n,fraction)
@func
@cell_function(goal_entropy=above_zero("The most entropy allowed: -ln of the required reliability."),test_entropy=above_zero("The entropy at the same life, on the test's Weibull line."))
def ENTROPY_EVIDENCE(goal_entropy,test_entropy,n):
	"""Evidence that the true entropy is below the goal (1999, equation 15)."""
	return equation_15(goal_entropy,test_entropy,n)
@func
@cell_function(target=_GOAL_LIFE)
def BLIFE_CONFIDENCE(target,blife,slope,n):
	"""Confidence that the true B-life is at least the target (1983, formula I)."""
	return to_confidence(formula_1(target,blife,slope,n))
@func
@cell_function()
def BLIFE_BOUND(fraction,confidence,slope,theta,n):
	"""The lower bound on a B-life at that confidence (1983, formula II)."""
	return formula_2(fraction,confidence,slope,theta,n)
@func
@cell_function()
def BLIFE_COMPARE_NONPAR(blife1,blife2,slope,n1,n2,fraction):
	"""Confidence that the second B-life exceeds the first, up to the median (1983, formula III)."""
	return to_confidence(formula_3(blife1,blife2,slope,n1,n2,fraction))
@func
@cell_function()
def BLIFE_COMPARE(blife1,blife2,slope,n1,n2):
	"""Confidence that the second B-life exceeds the first (1983, formula IV)."""
	return to_confidence(formula_4(blife1,blife2,slope,n1,n2))
@func
@cell_function()
def SLOPE_CONFIDENCE(standard,slope,n):
	"""Confidence that the true slope is above the standard (1983, formula V)."""
	return to_confidence(formula_5(standard,slope,n))
@func
@cell_function(slope1=above_zero("The first slope."),slope2=above_zero("The second slope."))
def SLOPE_COMPARE(slope1,slope2,n1,n2):
	"""Confidence that the second true slope exceeds the first (1983, formula VI)."""
	return to_confidence(formula_6(slope1,slope2,n1,n2))
@func
@cell_function()
def GOAL_CONFIDENCE(sample,goal_slope,goal_theta):
	"""Confidence that life beats a goal distribution (1983, formula VII)."""
	total=math.exp(min(goal_log_entropy(sample,goal_slope,goal_theta),700))
	return to_confidence(formula_7(total,sample.failures))
@func
@cell_function(total_entropy=from_zero("The goal's entropy summed over all units, failed or not."),failures=whole_from(0,"The number of failures."))
def ENTROPY_CONFIDENCE(total_entropy,failures):
	"""Formula VII of 1983, from the total entropy."""
	return to_confidence(formula_7(total_entropy,failures))

# Each argument's help. Without err_to_str, an error cell would arrive as a blank.
for _function in FUNCTIONS.values():
	for _parameter in _function.parameters:
		_shape={"ndim":2} if _parameter.is_range else {}
		arg(_parameter.name,doc=_parameter.help,err_to_str=True,**_shape)(_function.call)
# <<< End of Weibull Evidence
