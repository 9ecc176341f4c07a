# needs: tcllib
# Hashing with a body that the package generates at load time.
source [file dirname [info script]]/support/pure.tcl
package require md5
puts [md5::md5 -hex [string repeat "The quick brown fox jumps over the lazy dog. " 30000]]
