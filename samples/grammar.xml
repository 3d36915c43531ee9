<?xml version="1.0" encoding="UTF-8"?>
<Grammar>
  <Description>Simple sentences</Description>
  <HeadFeatures>
    <S><AGR/><VFORM/></S>
    <NP><AGR/></NP>
  </HeadFeatures>
  <Rule id="sentence">
    <S/>
    <NP><AGR>?a</AGR></NP>
    <VP HEAD="yes"><AGR>?a</AGR><VFORM>finite</VFORM></VP>
  </Rule>
  <Rule>
    <NP/>
    <DET><AGR>?a</AGR></DET>
    <N HEAD="yes"><AGR>?a</AGR></N>
  </Rule>
</Grammar>
