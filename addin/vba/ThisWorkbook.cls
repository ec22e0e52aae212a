Option Explicit

Private WithEvents Host As Application

Private Sub Workbook_Open()
    Set Host = Application
End Sub

' Excel takes help for the function wizard only while a workbook is visible.
Private Sub Host_WorkbookActivate(ByVal Wb As Workbook)
    Set Host = Nothing
    DescribeWeibullFunctions
    ThisWorkbook.Saved = True
End Sub
