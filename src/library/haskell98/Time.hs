-- Clock times and calendar dates.
module Time
  ( ClockTime, Month(..), Day(..), CalendarTime(..), TimeDiff(..),
    getClockTime, addToClockTime, diffClockTimes, toCalendarTime, toUTCTime, toClockTime,
    calendarTimeToString, formatCalendarTime
  ) where

import Prelude.Core
import Data.Ix
import Locale (TimeLocale)

-- Types

data ClockTime

data Month
  = January | February | March | April | May | June | July | August | September | October | November
  | December

data Day = Sunday | Monday | Tuesday | Wednesday | Thursday | Friday | Saturday

data CalendarTime = CalendarTime
  { ctYear :: Int,
    ctMonth :: Month,
    ctDay, ctHour, ctMin, ctSec :: Int,
    ctPicosec :: Integer,
    ctWDay :: Day,
    ctYDay :: Int,
    ctTZName :: String,
    ctTZ :: Int,
    ctIsDST :: Bool
  }

data TimeDiff = TimeDiff
  { tdYear, tdMonth, tdDay, tdHour, tdMin, tdSec :: Int,
    tdPicosec :: Integer
  }

-- Functions

getClockTime :: IO ClockTime
addToClockTime :: TimeDiff -> ClockTime -> ClockTime
diffClockTimes :: ClockTime -> ClockTime -> TimeDiff
toCalendarTime :: ClockTime -> IO CalendarTime
toUTCTime :: ClockTime -> CalendarTime
toClockTime :: CalendarTime -> ClockTime
calendarTimeToString :: CalendarTime -> String
formatCalendarTime :: TimeLocale -> String -> CalendarTime -> String

-- Instances

instance Eq ClockTime
instance Ord ClockTime
-- Not in the Report, but Hugs and GHC both have it.
instance Show ClockTime

instance Eq Month
instance Ord Month
instance Enum Month
instance Bounded Month
instance Show Month
instance Read Month
instance Ix Month

instance Eq Day
instance Ord Day
instance Enum Day
instance Bounded Day
instance Show Day
instance Read Day
instance Ix Day

instance Eq CalendarTime
instance Ord CalendarTime
instance Show CalendarTime
instance Read CalendarTime

instance Eq TimeDiff
instance Ord TimeDiff
instance Show TimeDiff
instance Read TimeDiff
