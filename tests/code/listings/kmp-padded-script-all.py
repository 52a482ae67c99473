s=' '+input()
p=' '+input()
n,m=len(s)-1,len(p)-1
ne=[0]*(m+1)
j=0
for i in range(2,m+1):
	while j and p[i]!=p[j+1]: j=ne[j]
	if p[i]==p[j+1]: j+=1
	ne[i]=j
j=0
for i in range(1,n+1):
	while j and s[i]!=p[j+1]: j=ne[j]
	if s[i]==p[j+1]: j+=1
	if j==m:
		print(i-m+1,end=' ')
		j=ne[j]
