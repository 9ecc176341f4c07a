source $env(TEST_SUPPORT)/check.tcl

set moment 1709210096
proc at {text args} {clock scan $text -format {%Y-%m-%d %H:%M} {*}$args}
proc show {seconds args} {clock format $seconds -format {%Y-%m-%d %H:%M:%S %Z} {*}$args}
check "the default format" {clock format $moment -gmt 1}
check "names and numbers" {clock format $moment -gmt 1 -format {%A %B %e %j %y %I %p %u %s %J %%}}
check "weeks at the turn of a year" {clock format [at {2021-01-03 00:00} -gmt 1] -gmt 1 -format {%G-%V %U %W}}
check "a locale" {clock format $moment -gmt 1 -locale de -format {%A, %d. %B}}
check "a named zone" {show $moment -timezone :Asia/Kolkata}
check "an offset" {show $moment -timezone -0330}
check "a POSIX rule" {show 1720000000 -timezone EST5EDT,M3.2.0,M11.1.0}
check "an unknown zone" {clock format 0 -timezone :Nowhere/Land}
check "before the epoch" {show -86401 -gmt 1}
check "the Julian calendar" {show -15000000000 -gmt 1}
check "a time that daylight saving skips" {show [at {2024-03-10 02:30} -timezone :America/New_York] -timezone :America/New_York}
check "a time that happens twice" {show [at {2024-11-03 01:30} -timezone :America/New_York] -timezone :America/New_York}
check "the base fills in the date" {show [clock scan 08:15 -format %H:%M -base $moment -gmt 1] -gmt 1}
check "text that does not match" {at tomorrow}
foreach text {{2024-01-31 10:00} 20240131T100000 {Jan 5, 2020 3pm} 12/25/99 tomorrow {next monday} {2 weeks ago} {10:00 EST}} {
    check "free form $text" {show [clock scan $text -base $moment -gmt 1] -gmt 1}
}
check "a year after a leap day" {show [clock add $moment 1 year -gmt 1] -gmt 1}
check "units apply in order" {show [clock add $moment 1 day 1 month -2 hours -gmt 1] -gmt 1}
check "a day is not always 24 hours" {set t 1710000000; expr {[clock add $t 1 day -timezone :America/New_York] - $t}}
check "a bad unit" {clock add 0 1 eon}
check "two ways to give a zone" {clock format 0 -gmt 1 -timezone :UTC}
check "the clocks agree" {expr {abs([clock microseconds] / 1000000 - [clock seconds]) < 600}}
