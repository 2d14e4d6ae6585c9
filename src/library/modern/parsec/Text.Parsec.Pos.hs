module Text.Parsec.Pos (
  incSourceColumn,
  incSourceLine,
  initialPos,
  newPos,
  setSourceColumn,
  setSourceLine,
  setSourceName,
  sourceColumn,
  sourceLine,
  sourceName,
  updatePosChar,
  updatePosString,
  Column,
  Line,
  SourceName,
  SourcePos,
  ) where
type Column = Int	-- Column
type Line = Int	-- Line
type SourceName = String	-- SourceName
data SourcePos = SourcePos SourceName !Line !Column	-- SourcePos SourcePos
incSourceColumn :: SourcePos -> Column -> SourcePos
incSourceLine :: SourcePos -> Line -> SourcePos
initialPos :: SourceName -> SourcePos
newPos :: SourceName -> Line -> Column -> SourcePos
setSourceColumn :: SourcePos -> Column -> SourcePos
setSourceLine :: SourcePos -> Line -> SourcePos
setSourceName :: SourcePos -> SourceName -> SourcePos
sourceColumn :: SourcePos -> Column
sourceLine :: SourcePos -> Line
sourceName :: SourcePos -> SourceName
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosString :: SourcePos -> String -> SourcePos
instance Data.Data.Data SourcePos	--; Data SourcePos
instance Eq SourcePos	--; Eq SourcePos
instance Ord SourcePos	--; Ord SourcePos
instance Show SourcePos	--; Show SourcePos
