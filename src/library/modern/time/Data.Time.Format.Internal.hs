module Data.Time.Format.Internal (
  Data.Time.Format.Format.Class.FormatTime (formatCharacter),
  Data.Time.Format.Parse.Class.ParseTime (buildTime, parseTimeSpecifier, substituteTimeSpecifier),
  ) where
